import hashlib, hmac


def fails(action):
    try:
        action()
    except Exception as error:
        return type(error).__name__


text = bytes(range(256)) * 9
for name in sorted(hashlib.algorithms_guaranteed) + ["sha512_256", "SHA-1"]:
    length = (20,) if name.startswith("shake") else ()
    whole, parts = hashlib.new(name, text), hashlib.new(name)
    parts.update(text[:100])
    short = parts.copy()
    parts.update(memoryview(text)[100:2000])
    twin = parts.copy()
    parts.update(bytearray(text[2000:]))
    assert whole.digest(*length) == parts.digest(*length) != twin.digest(*length)
    print(whole.name, whole.digest_size, whole.block_size, whole.hexdigest(*length)[:16], short.hexdigest(*length)[:16])
print(hashlib.blake2b(b"fig", digest_size=8, key=b"k", salt=b"s", person=b"p").hexdigest())
print(hashlib.blake2s(text, digest_size=8, key=b"k").copy().hexdigest())
print(hmac.new(b"k" * 200, b"fig", "sha256").hexdigest(), hmac.digest(b"k", text, hashlib.md5).hex())
print(hmac.new(b"k", b"fig", hashlib.blake2s).hexdigest(), hmac.compare_digest("ab", "ab"), hmac.compare_digest(b"a", b"ab"))
print(hashlib.pbkdf2_hmac("sha1", b"word", b"salt", 50, 30).hex())
print(hashlib.scrypt(b"word", salt=b"salt", n=16, r=2, p=2, dklen=12).hex())
print(fails(lambda: hashlib.md5("text")), fails(lambda: hashlib.new("fig")), fails(lambda: hashlib.blake2b(digest_size=65)))
print(fails(lambda: hashlib.pbkdf2_hmac("sha1", b"", b"", 0)), fails(lambda: hashlib.scrypt(b"", salt=b"", n=3, r=1, p=1)))
