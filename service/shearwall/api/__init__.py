"""The HTTP service. `shearwall.api.app:create_app` makes the WSGI application."""
