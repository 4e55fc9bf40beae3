hosts:
  - host: shop.example
    paths:
      - path: /
        kind: Prefix
      - path: /api
ports:
  # -- The first port.
  - 80
  # @ignored
  - 81
  - 443
workers:
  # -- A whole worker.
  - name: mail
    count: 2
  - # -- Only its name.
    name: print
    count: 1
# -- A described list stands for its items.
args:
  - serve
  - name: mode
    # -- But not for this.
    value: fast
empty: []
