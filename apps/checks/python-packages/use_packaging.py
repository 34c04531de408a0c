from packaging.requirements import Requirement
from packaging.version import Version

print(sorted(map(Version, ["1.0", "1.0rc1", "1!0.1", "1.0.post2", "1.0.dev3"])))
need = Requirement('fig[dried]>=1.2,!=1.5.*; python_version >= "3.8"')
print(need, list(need.specifier.filter(["1.1", "1.5.2", "1.6", "2.0a1"])), need.marker.evaluate())
