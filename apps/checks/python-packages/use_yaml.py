import yaml

TEXT = """\
defaults: &base {retries: 3, ratio: 0.5, mask: 0x1f, on: yes, none: ~}
job:
  <<: *base
  day: 2024-05-06
  at: 2024-05-06T07:08:09+02:00
  data: !!binary Zmln
  script: |
    echo å
    exit
  folded: >-
    one
    two
"""

data = yaml.safe_load(TEXT)
print(data)
print(yaml.safe_dump(data))
print(yaml.dump([(1, 2), 3j, "é"], allow_unicode=True, default_flow_style=True))
print(list(yaml.safe_load_all(b"--- 1\n--- [a]\n")))


class Fruit(yaml.YAMLObject):
    yaml_tag = "!fruit"

    def __init__(self, name):
        self.name = name


print(yaml.dump(Fruit("fig")), vars(yaml.load("!fruit {name: pear}", yaml.Loader)))
try:
    yaml.safe_load("a: [1, 2\nb: 3")
except yaml.YAMLError as error:
    print(error)
