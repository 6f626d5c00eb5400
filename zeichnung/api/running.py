"""The computed motion, handed to the animation and the plot as plain data."""

from functools import partial

from zeichnung.analysis.measures import ROW, SIDE_WORDS
from zeichnung.analysis.report import report
from zeichnung.api.design_changes import varied
from zeichnung.construction import Record
from zeichnung.drawing.model import Sheet
from zeichnung.drawing.reports.film import Film, Scene, film
from zeichnung.errors import refusal
from zeichnung.geometry import Point
from zeichnung.kinematics.beat import Unreachable
from zeichnung.kinematics.escapement import ENTRY, Escapement, escapement_of
from zeichnung.kinematics.motion import PHASES, Frame, Stretch, motion
from zeichnung.language import Lang, Words, joined
from zeichnung.model import Body

# The action, which takes a few milliseconds, gets most of the time.
SECONDS = {"swing": 1.6, "unlocking": 1.0, "impulse": 2.0, "drop": 0.6, "run": 0.8, "overswing": 1.0}
HELD = 3.0  # a fault stays in view so long
MOST_FAULTS = 4


def _stretches(e: Escapement) -> list[Stretch]:
    try:
        return motion(e)
    except Unreachable:
        return [Stretch("stuck", ENTRY, [(0.0, Frame(0.0, 0.0, 0.0))])]


def _escapement(record: Record) -> Escapement:
    if not record.runs:
        raise refusal(
            "A spring has no action to animate or plot. Leave out --animate and --plot, or name an escapement.",
            "Eine Spirale hat keine Bewegung, die sich zeigen ließe. Lassen Sie --animate und --plot weg oder "
            "nennen Sie eine Hemmung.",
        )
    return escapement_of(record.clockwise())


def _name(stretch: Stretch) -> Words:
    return joined(PHASES[stretch.phase], SIDE_WORDS[stretch.side], between=" · ")


def running_film(record: Record, lang: Lang) -> Film:
    start, times, frames, scenes = 0.0, list[float](), list[Frame](), []
    for stretch in _stretches(_escapement(record)):
        length = SECONDS.get(stretch.phase, HELD)
        scenes.append(Scene(start, _name(stretch), stretch.phase not in SECONDS))
        for share, frame in (*stretch.frames, (1.0, stretch.frames[-1][1])):
            times.append(start + min(max(share, 0.0), 1.0) * length)
            frames.append(frame)
        start += length
    hand = -1 if record.mirrored else 1
    bodies = Body.WHEEL, Body.ANCHOR, Body.BALANCE
    turns = {body: [hand * frame[n] for frame in frames] for n, body in enumerate(bodies)}
    return film(record, times, turns, scenes, lang)


def motion_plot(record: Record, lang: Lang) -> Sheet:
    from zeichnung.drawing.reports.motion_plot import Trace, motion_sheet

    e, found = _escapement(record), report(record, vary=partial(varied, record))
    stretches = [stretch for stretch in _stretches(e) if stretch.phase != "swing"]
    first = stretches[0].frames[0][1]
    anchors = [frame.anchor for stretch in stretches for _, frame in stretch.frames]
    middle, traces = (min(anchors) + max(anchors)) / 2, []
    for stretch in stretches:
        points = [Point(frame.anchor - middle, first.wheel - frame.wheel) for _, frame in stretch.frames]
        drop = found.measured[ROW["drop"].key(stretch.side)]
        if stretch.phase == "drop" and drop and points[-1].y - points[0].y > drop + 5e-4:
            # The drop as `check` measures it begins only when the tooth's land has passed.
            free = points[0]._replace(y=points[-1].y - drop)
            traces.append(Trace("land", _name(stretch._replace(phase="land")), [points[0], free]))
            points[0] = free
        traces.append(Trace(stretch.phase, _name(stretch), points))
    # The findings come in the order of their weight, and the sheet has room for a few.
    faults = [finding.message for finding in found.findings if finding.level == "error"]
    if len(faults) > MOST_FAULTS:
        faults[MOST_FAULTS:] = [
            Words("zeichnung check lists further errors.", "Weitere Fehler nennt zeichnung check.")
        ]
    return motion_sheet(record, traces, faults, lang)
