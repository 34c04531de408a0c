from blinker import signal

ripe = signal("ripe")


@ripe.connect_via("fig")
def pick(sender, **details):
    return sender, details


print([result for _, result in ripe.send("fig", count=2)], ripe.send("pear"))
ripe.disconnect(pick)
print(ripe.send("fig"))
