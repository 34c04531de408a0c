import zlib

import yaml

ROUNDS = 51
SERVICE = """
service{n}:
  <<: *defaults
  image: "registry/app:{n}.0"  # pinned
  ports: [{n}, 8080]
  weight: {n}.5
  environment:
    - name: MODE
      value: 'fast'
    - {{name: DEBUG, value: no}}
  script: |
    make build
    make test
"""
digest = 0
for turn in range(ROUNDS):
    text = "defaults: &defaults {restart: true, user: null}" + "".join(SERVICE.format(n=n + turn) for n in range(20))
    digest = zlib.crc32(yaml.safe_dump(yaml.safe_load(text)).encode(), digest)
print(digest)
