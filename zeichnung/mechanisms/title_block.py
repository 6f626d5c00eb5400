"""The keys that fill the title block of the workshop drawings."""

from zeichnung.design import Group, Key, Unit
from zeichnung.language import Words


def _entry(name: str, label: Words, help: Words, rule: str = "left empty") -> Key:
    return Key(name, Unit.TEXT, label, help, rule=rule)


TITLE_BLOCK = Group(
    Words("Title block", "Schriftfeld"),
    (
        _entry(
            "author",
            Words("Author", "Ersteller"),
            Words(
                "Who made the workshop drawings, and owns them.",
                "Wer die Werkstattzeichnungen erstellt hat und wem sie gehören.",
            ),
        ),
        _entry(
            "drawing_number",
            Words("Drawing number", "Zeichnungsnummer"),
            Words(
                "The number of the workshop drawings. A part's sheet adds its item number.",
                "Die Nummer der Werkstattzeichnungen. Das Blatt eines Teils hängt seine Position an.",
            ),
            "the design's name",
        ),
        _entry(
            "revision",
            Words("Revision", "Änderungsindex"),
            Words("The revision index, such as B.", "Der Änderungsindex, etwa B."),
        ),
        _entry(
            "date",
            Words("Date", "Datum"),
            Words(
                "The date of issue, as it is to be printed. It is never taken from the clock.",
                "Das Ausgabedatum, wie es gedruckt werden soll. Es wird nie von der Uhr genommen.",
            ),
        ),
    ),
)
