"""One line for each measurement, with its target."""


def duration(seconds):
    return f"{seconds:.3g} s" if seconds >= 0.1 else f"{1000 * seconds:.3g} ms"


def report(work, ours, target, met, peer=None):
    verdict = "" if met is None else "met" if met else "MISSED"
    ratio = peer and f"{peer.seconds / ours.seconds:.1f}x"
    against = f"{duration(peer.seconds)}, {peer.megabytes:.0f} MB, {ratio}" if peer else ""
    print(
        f"{work:44} {duration(ours.seconds):>9} {ours.megabytes:5.0f} MB  {against:28} "
        f"{target:26} {verdict}",
        flush=True,
    )


def within(work, ours, seconds, megabytes=None):
    target = duration(seconds) + (f", {megabytes} MB" if megabytes else "")
    report(work, ours, target, ours.seconds <= seconds and ours.megabytes <= (megabytes or 1e9))


def race(work, ours, peer, name, factor=1, megabytes=1e9):
    assert peer is None or peer.answer == ours.answer, f"{work}: {name} disagrees"
    met = peer and peer.seconds >= factor * ours.seconds and ours.megabytes <= megabytes
    report(work, ours, f"{factor:.3g}x {name}" if factor else name, met if factor else None, peer)
