// The page's own words, in English and German. Those of keys, steps and findings come from the server.

import { hint } from "./dom.js";

const WORDS = {
  skip: ["Skip to the drawing", "Zur Zeichnung springen"],
  templates: ["Templates", "Vorlagen"],
  templatesHelp: [
    "A template replaces the design on the bench. The browser's Back button brings that back.",
    "Eine Vorlage ersetzt den Entwurf auf der Werkbank. Die Zurück-Taste des Browsers holt ihn wieder.",
  ],
  open: ["Open", "Öffnen"],
  unreadable: ["{0} cannot be opened", "{0} lässt sich nicht öffnen"],
  close: ["Close", "Schließen"],
  views: ["Views", "Ansichten"],
  language: ["Language", "Sprache"],
  sheet: ["Sheet", "Blatt"],
  check: ["Check", "Prüfung"],
  download: ["Download", "Herunterladen"],
  offline: [
    "The workbench does not answer. Start it again with zeichnung serve; your design is kept in the address.",
    "Die Werkbank antwortet nicht. Starten Sie sie mit zeichnung serve neu; Ihr Entwurf bleibt in der Adresse.",
  ],
  retry: ["Try again", "Erneut versuchen"],

  lever: ["Lever escapement", "Ankerhemmung"],
  graham: ["Graham deadbeat", "Grahamhemmung"],
  overcoil: ["Hairspring curves", "Spiralendkurven"],
  design: ["Design", "Entwurf"],
  name: ["Name of the design and its files", "Name des Entwurfs und seiner Dateien"],
  main: ["Main values", "Hauptwerte"],
  given: ["given", "gegeben"],
  derived: ["derived", "abgeleitet"],
  countGiven: ["{0} given", "{0} gegeben"],
  release: ["{0}: derive it again", "{0}: wieder ableiten"],
  formHelp: [
    "Type a value to fix it; empty its field to have it derived. Write 2.85, 2½, 0.25 in or 1°30′. The keys ↑ and ↓ nudge.",
    "Eine Eingabe legt den Wert fest; ein leeres Feld wird abgeleitet. Schreiben Sie 2,85 oder 2½ oder 1°30′. Die Tasten ↑ und ↓ verstellen fein.",
  ],
  stale: ["This is the last good drawing.", "Dies ist die letzte gültige Zeichnung."],
  nothingYet: ["These values give no drawing.", "Diese Werte ergeben keine Zeichnung."],
  see: ["See {0}", "Siehe {0}"],
  drop: ["Remove {0}", "{0} entfernen"],
  revert: ["Restore its values", "Letzte gültige Werte wiederherstellen"],

  viewer: [
    "Drawing. Drag it or use the arrow keys; zoom with the wheel or + and −; 0 shows all.",
    "Zeichnung. Ziehen oder Pfeiltasten verschieben; Mausrad oder + und − vergrößern; 0 zeigt alles.",
  ],
  zoomIn: ["Zoom in (+)", "Vergrößern (+)"],
  zoomOut: ["Zoom out (−)", "Verkleinern (−)"],
  zoomFit: ["Show all (0)", "Alles zeigen (0)"],
  steps: ["Steps of the construction", "Schritte der Konstruktion"],
  stepBack: ["Previous step", "Voriger Schritt"],
  stepOn: ["Next step", "Nächster Schritt"],
  stepOf: ["step {0} of {1}", "Schritt {0} von {1}"],
  stepCount: ["{0} steps", "{0} Schritte"],
  whole: ["Finished sheet", "Fertiges Blatt"],
  finished: ["Finished", "Fertig"],
  wholeHelp: [
    "Slide the index to follow the construction. What a step adds is drawn in red.",
    "Schieben Sie den Zeiger über die Skala, um der Konstruktion zu folgen. Was ein Schritt hinzufügt, ist rot.",
  ],

  motion: ["The escapement running", "Die Hemmung im Gang"],
  play: ["Play", "Abspielen"],
  pause: ["Pause", "Anhalten"],
  phaseBack: ["Previous phase", "Vorige Phase"],
  phaseOn: ["Next phase", "Nächste Phase"],
  pace: ["Speed", "Tempo"],
  moment: ["Moment in the cycle", "Zeitpunkt in der Schwingung"],
  report: ["Figures and findings", "Maße und Befunde"],
  checking: ["Checking …", "Prüfung läuft …"],
  unchecked: ["Not checked", "Nicht geprüft"],
  passes: ["Passes the check", "Besteht die Prüfung"],
  fails: ["Fails the check", "Besteht die Prüfung nicht"],
  clean: ["No findings", "Kein Befund"],
  error: ["Error", "Fehler"],
  warning: ["Warning", "Warnung"],
  errorCount: ["{0} error|{0} errors", "{0} Fehler|{0} Fehler"],
  warningCount: ["{0} warning|{0} warnings", "{0} Warnung|{0} Warnungen"],
  tolerances: ["Errors of making", "Fertigungsfehler"],
  tolerancesHelp: [
    "How many escapements would run if each were made within the design's tolerances?",
    "Wie viele Hemmungen liefen, wenn jede innerhalb der Toleranzen des Entwurfs gefertigt wäre?",
  ],
  study: ["Work it out", "Berechnen"],
  working: ["Working …", "In Arbeit …"],

  designFile: ["Design file", "Entwurfsdatei"],
  designFileHelp: ["Every key with its help, to open again", "Jeder Schlüssel mit Erklärung, zum erneuten Öffnen"],
  sheetFile: ["Construction sheet", "Konstruktionsblatt"],
  sheetFileHelp: ["To scale, with its frame", "Maßstäblich, mit Rahmen"],
  upToStep: ["Only up to step {0}", "Nur bis Schritt {0}"],
  model: ["Model", "Modell"],
  modelHelp: ["At 1:1 and in layers, for CAD", "Im Maßstab 1:1 und in Ebenen, für CAD"],
  booklet: ["Booklet", "Anleitung"],
  bookletHelp: ["The construction, step by step", "Die Konstruktion, Schritt für Schritt"],
  parts: ["Parts", "Teile"],
  partsHelp: ["Cutting files, solids and workshop drawings", "Schnittdateien, Körper und Werkstattzeichnungen"],
  template: ["Bending template", "Biegeschablone"],
  templateHelp: ["Cutting files and solids", "Schnittdateien und Körper"],
  kerf: ["Kerf", "Schnittbreite"],
  action: ["Action", "Gang"],
  actionHelp: ["The animation, and wheel against anchor", "Die Animation, und Rad über Anker aufgetragen"],
  animation: ["Animation", "Animation"],
  plot: ["Plot", "Diagramm"],
  studyFile: ["Tolerance study", "Toleranzstudie"],
  studyFileHelp: ["What errors of making do to the action", "Was Fertigungsfehler am Gang ändern"],
  figures: ["Figures", "Zahlen"],
  figuresHelp: ["Unrounded, as JSON", "Ungerundet, als JSON"],
  dimensions: ["Dimensions", "Maße"],
  tolerance: ["Tolerances", "Toleranzen"],
  saved: ["{0} is in your downloads.", "{0} liegt in Ihren Downloads."],
  failing: [
    "This escapement fails its check. Parts cut from these files will not run.",
    "Diese Hemmung besteht die Prüfung nicht. Teile nach diesen Dateien werden nicht laufen.",
  ],
  anyway: ["Download them all the same", "Trotzdem herunterladen"],
};

export const language = () => document.documentElement.lang;

/** `one|many` takes its form from the first value. */
export function say(name, ...values) {
  const forms = (WORDS[name]?.[language() === "de" ? 1 : 0] ?? name).split("|");
  return forms.at(values[0] === 1 ? 0 : -1).replace(/\{(\d)\}/g, (_, place) => values[place]);
}

export function speak(lang) {
  document.documentElement.lang = lang;
  const all = (name) => document.querySelectorAll(`[data-${name}]`);
  for (const node of all("say")) node.textContent = say(node.dataset.say);
  for (const node of all("name")) node.setAttribute("aria-label", say(node.dataset.name));
  for (const node of all("hint")) hint(node, say(node.dataset.hint));
}
