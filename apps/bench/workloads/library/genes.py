# Regular expressions and string methods that scan one long text.
import re

ROUNDS = 87
seed, bases = 5, []
for _ in range(50000):
    seed = (seed * 1103 + 12347) % 1000003
    bases.append("acgt"[seed // 7 % 4])
genome = "".join(bases) * 2
MOTIFS = ["gaattc|ggatcc", "tata[at]a[at]", "[ag]gatc[ct]|cc[^a]gg", "atg(?:...){2,9}?ta[ag]", "(ca)\\1+g", "g{4,}(?=a)"]
total = 0
for _ in range(ROUNDS):
    total += sum(len(re.findall(motif, genome)) for motif in MOTIFS)
    total += len(re.sub("a[ct]g", "<\\g<0>>", genome))
    mirror = genome.translate(str.maketrans("acgt", "tgca"))[::-1]
    total += mirror.count("gat") + len(mirror.split("tt"))
print(total)
