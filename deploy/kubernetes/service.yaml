apiVersion: v1
kind: Service
metadata:
  name: shearwall
spec:
  selector: {app.kubernetes.io/name: shearwall}
  ports:
    - {name: http, port: 80, targetPort: http}
