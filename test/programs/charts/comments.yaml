# -- A comment at the top is about the file.

replicas: 1
# A comment with no mark describes nothing.
image:
  # -- Where the image is,
  # on two lines.
  repository: shop/web
  # -- (string) Which tag.
  # @default -- the chart's version
  tag:
  # -- A comment right below a value is about that.

  pullPolicy: Always

  # -- This one has a blank line on each side.

  digest: ''
# -- A described mapping stands for its values.
probe:
  wait: 5
  get:
    # -- But a described value has its own row.
    path: /
    port: 80
# @ignored
legacy:
  # -- Hidden with its parent.
  mode: old
tolerations: []
  # -- A comment that is indented too far.
affinity: {}
# -- An earlier mark.
# -- The last mark starts the description.
# For example:
# tier: web
labels: {}
## -- Two hashes make no mark.
service:
  #   -- Nor do more spaces.
  port: 80
