# First: kubectl create secret generic shearwall --from-literal=api-keys=KEY1,KEY2
apiVersion: apps/v1
kind: Deployment
metadata:
  name: shearwall
  labels: {app.kubernetes.io/name: shearwall}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: shearwall}
  strategy:
    rollingUpdate: {maxUnavailable: 0}
  template:
    metadata:
      labels: {app.kubernetes.io/name: shearwall}
    spec:
      automountServiceAccountToken: false
      # The Service's own variables would set SHEARWALL_PORT to a URL.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 160
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: shearwall
          image: shearwall:0.1.0
          ports:
            - {name: http, containerPort: 8000}
          env:
            - {name: SHEARWALL_WORKERS, value: "1"}
            - name: SHEARWALL_API_KEYS
              valueFrom:
                secretKeyRef: {name: shearwall, key: api-keys}
          resources:
            requests: {cpu: "1", memory: 384Mi}
            limits: {memory: 4Gi, ephemeral-storage: 2Gi}
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 2
            failureThreshold: 30
          readinessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 10
            timeoutSeconds: 10
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 30
            timeoutSeconds: 15
          lifecycle:
            # Keep serving until the Service has stopped sending requests here.
            preStop:
              exec:
                command: [sleep, "5"]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {}
