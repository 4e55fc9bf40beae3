# image.tag -- Named from far above,
# on two lines.

annotations:
  example.com/role: web
  with space: 1
image:
  name: shop
  tag: '1.0'
  # image.limits -- Named in its place.
  limits:
    cpu: 1
base: &base
  # -- Repeated by an alias.
  level: info
copy: *base
