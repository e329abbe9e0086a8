"""Groups spines into parts, and tells whose lyrics and dynamics are whose."""

from collections import defaultdict
from collections.abc import Hashable

from kernmens.reading.grid import Track
from kernmens.syntax.words import LYRICS

DYNAMICS = ("**dynam", "**dyn")


def hosts(tracks: list[Track]) -> dict[int, Track]:
    """Return the spine of music that each other spine accompanies: by `*staff` or `*part`, else the one on its left."""
    music = [track for track in tracks if track.notation]
    by_staff = {track.staves[0]: track for track in reversed(music) if track.staves}
    by_part = {track.parts[0]: track for track in music if track.parts}
    found: dict[int, Track] = {}
    left = music[0] if music else None
    for track in tracks:
        if track.notation:
            left = track
        elif left:
            host = left
            if track.staves and left.staff not in track.staves:
                host = by_staff.get(track.staves[0], left)
            elif not track.staves and track.parts and left.parts[:1] != track.parts[:1]:
                host = by_part.get(track.parts[0], left)
            found[track.number] = host
    return found


def group(tracks: list[Track]) -> list[list[Track]]:
    """Return the spines of music of each part. Parts and staves run from the top, which in a file is from the right."""
    shared = {staff: track.staves[0] for track in tracks if len(track.staves) > 1 for staff in track.staves}
    groups: defaultdict[Hashable, list[Track]] = defaultdict(list)
    for track in reversed(tracks):
        if track.notation:
            groups[("part", track.parts[0]) if track.parts else shared.get(track.staff, track.staff)].append(track)
    parts = list(groups.values())
    for part in parts:
        if all(track.staves for track in part):
            part.sort(key=lambda track: track.staff)
    if all(part[0].parts for part in parts):
        parts.sort(key=lambda part: part[0].parts[0])
    elif all(part[0].staves for part in parts):
        parts.sort(key=lambda part: part[0].staff)
    return parts


class PartMap:
    """Who is in which part, all by spine number."""

    def __init__(self, tracks: list[Track]) -> None:
        self.parts = [[track.number for track in part] for part in group(tracks)]
        self.part_of = {spine: number for number, part in enumerate(self.parts, 1) for spine in part}
        self.lyrics: dict[int, list[int]] = {}
        self._staff_dynamics: dict[int, list[int]] = {}
        self._part_dynamics: dict[int, list[int]] = {}
        self.hosts = hosts(tracks)
        for spine, host in self.hosts.items():
            number = self.part_of[host.number]
            self.parts[number - 1].append(spine)
            if tracks[spine - 1].type in LYRICS:
                self.lyrics.setdefault(host.number, []).append(spine)
            elif tracks[spine - 1].type in DYNAMICS:
                named = (n for n in self.parts[number - 1] if tracks[n - 1].notation)
                for spine_of_staff in {
                    host.number,
                    *(n for n in named if tracks[n - 1].staff in tracks[spine - 1].staves),
                }:
                    self._staff_dynamics.setdefault(spine_of_staff, []).append(spine)
                self._part_dynamics.setdefault(number, []).append(spine)

    def staff_dynamics(self, spine: int) -> list[int]:
        return self._staff_dynamics.get(spine, [])

    def dynamics(self, spine: int) -> list[int]:
        """Return the spines of dynamics for a staff: first its own, then those of its part."""
        return [*self.staff_dynamics(spine), *self._part_dynamics.get(self.part_of[spine], ())]
