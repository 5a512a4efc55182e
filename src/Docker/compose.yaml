name: routeviewer

services:
  routeviewer:
    build:
      context: ../..
      dockerfile: src/Docker/Dockerfile
    restart: unless-stopped
    # Requests under way get 30 s to finish.
    stop_grace_period: 35s
    ports:
      - 127.0.0.1:5080:8080
    volumes:
      - data:/data
    environment:
      RouteViewer__PublicUrl: ${PUBLIC_URL:-}
      # A proxy on the host reaches the container through its gateway, which lies in one of these networks.
      RouteViewer__TrustedProxies__0: 172.16.0.0/12
      RouteViewer__TrustedProxies__1: 192.168.0.0/16

volumes:
  data:
