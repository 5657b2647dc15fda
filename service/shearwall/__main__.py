from shearwall.cli import main

raise SystemExit(main())
