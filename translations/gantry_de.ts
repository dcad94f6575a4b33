<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: written by a language model, and not reviewed by a native speaker. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Engine</name>
    <message>
        <source>
Stopped after %1 of %2.
</source>
        <translation>
Nach %1 von %2 angehalten.
</translation>
    </message>
    <message>
        <source>%1%  %2  run %3 of %4: %5, seed %6</source>
        <translation>%1%  %2  Lauf %3 von %4: %5, Startwert %6</translation>
    </message>
    <message>
        <source>--best needs one value for each file: %1, not %2</source>
        <translation>--best braucht einen Wert je Datei: %1, nicht %2</translation>
    </message>
    <message>
        <source>--best must be a number, and not negative</source>
        <translation>--best muss eine Zahl sein und darf nicht negativ sein</translation>
    </message>
    <message>
        <source>--from is a result for one plan, so give only one file</source>
        <translation>--from ist das Ergebnis zu einem Plan; geben Sie nur eine Datei an</translation>
    </message>
    <message>
        <source>--output and --runs need different files</source>
        <translation>--output und --runs brauchen verschiedene Dateien</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>das ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>the result would overwrite the plan</source>
        <translation>das Ergebnis würde den Plan überschreiben</translation>
    </message>
    <message>
        <source>it cannot be written: it is read-only, or its folder is read-only or missing</source>
        <translation>die Datei lässt sich nicht schreiben: Sie oder ihr Ordner ist schreibgeschützt, oder der Ordner fehlt</translation>
    </message>
    <message>
        <source>there is no &quot;%1&quot;; choose among %2</source>
        <translation>„%1“ gibt es nicht; zur Wahl stehen %2</translation>
    </message>
    <message>
        <source>the plan has no machine &quot;%1&quot;; it has %2</source>
        <translation>der Plan hat keine Maschine „%1“; er hat %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from 0 up, or now; the plan has no start, and so no dates</source>
        <translation>„%1“ ist weder eine Zahl ab 0 noch now; der Plan hat keinen Beginn und daher keine Datumsangaben</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 2027-03-22 or 2027-03-22T06:00, a number of the plan&apos;s unit, or now</source>
        <translation>„%1“ ist kein Datum wie 2027-03-22 oder 2027-03-22T06:00, keine Zahl in der Einheit des Plans und nicht now</translation>
    </message>
    <message>
        <source>the period must end after it begins, which is at %1</source>
        <translation>der Zeitraum muss nach seinem Beginn enden, also nach %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not auto, all, or a length of time such as 90min, 8h, 1d or 2w</source>
        <translation>„%1“ ist weder auto noch all noch eine Dauer wie 90min, 8h, 1d oder 2w</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not auto, all, or a number above 0; the plan has no unit of time</source>
        <translation>„%1“ ist weder auto noch all noch eine Zahl über 0; der Plan hat keine Zeiteinheit</translation>
    </message>
    <message>
        <source>it does not apply to a .%1 file</source>
        <translation>gilt nicht für eine .%1-Datei</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>only a .gantry file holds runs, so this one lacks the plan&apos;s %1</source>
        <translation>nur eine .gantry-Datei enthält Läufe; dieser Datei fehlt daher: %1</translation>
    </message>
    <message>
        <source>it exists already, and may have been filled in</source>
        <translation>die Datei gibt es schon, und sie ist vielleicht ausgefüllt</translation>
    </message>
    <message>
        <source>nothing is scheduled on these machines in this period</source>
        <translation>auf diesen Maschinen ist in diesem Zeitraum nichts eingeplant</translation>
    </message>
    <message>
        <source>page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>the plan has no order %1</source>
        <translation>der Plan hat keinen Auftrag %1</translation>
    </message>
    <message>
        <source>--sheet: there is no sheet &quot;%1&quot;</source>
        <translation>--sheet: Es gibt kein Blatt „%1“</translation>
    </message>
    <message>
        <source>--column: no sheet that takes the field %1 has a column &quot;%2&quot;</source>
        <translation>--column: Kein Blatt, zu dem das Feld %1 passt, hat eine Spalte „%2“</translation>
    </message>
    <message>
        <source>choose %1 %2 or %1 %3</source>
        <translation>wählen Sie %1 %2 oder %1 %3</translation>
    </message>
    <message>
        <source>this is not a .csv, .tsv or .xlsx file, so the flags for spreadsheets do not apply</source>
        <translation>das ist keine .csv-, .tsv- oder .xlsx-Datei; die Optionen für Tabellen gelten daher nicht</translation>
    </message>
    <message>
        <source>it has no schedule</source>
        <translation>enthält keine Belegung</translation>
    </message>
    <message>
        <source>it has no schedule %1; the last is %2</source>
        <translation>enthält keine Belegung %1; die letzte ist %2</translation>
    </message>
    <message>
        <source>it holds no runs, so a result file must follow its name</source>
        <translation>enthält keine Läufe; nach dem Namen muss daher eine Ergebnisdatei folgen</translation>
    </message>
    <message>
        <source>it has no run &quot;%1&quot;; it has %2</source>
        <translation>enthält keinen Lauf „%1“, sondern %2</translation>
    </message>
    <message>
        <source>the plan has changed since %1, which is shown with the plan that it solved</source>
        <translation>der Plan hat sich seit %1 geändert; der Lauf wird mit seinem damaligen Plan gezeigt</translation>
    </message>
    <message>
        <source>give either a result file or --run, not both</source>
        <translation>geben Sie eine Ergebnisdatei oder --run an, nicht beides</translation>
    </message>
    <message>
        <source>a plan that is read from a spreadsheet has no runs, so a result file must follow its name</source>
        <translation>ein Plan aus einer Tabelle hat keine Läufe; nach dem Namen muss daher eine Ergebnisdatei folgen</translation>
    </message>
    <message>
        <source>%1 is not of the form %2. %3</source>
        <translation>%1 hat nicht die Form %2. %3</translation>
    </message>
    <message>
        <source>Individuals in each generation</source>
        <translation>Individuen je Generation</translation>
    </message>
    <message>
        <source>Chance that two parents are crossed</source>
        <translation>Wahrscheinlichkeit, dass zwei Eltern gekreuzt werden</translation>
    </message>
    <message>
        <source>Chance that a child mutates</source>
        <translation>Wahrscheinlichkeit, dass ein Kind mutiert</translation>
    </message>
    <message>
        <source>Gene bank (Hu 2023)</source>
        <translation>Genbank (Hu 2023)</translation>
    </message>
    <message>
        <source>Share of the sequence that a mutation shuffles</source>
        <translation>Anteil der Reihenfolge, den eine Mutation mischt</translation>
    </message>
    <message>
        <source>Windows that one mutation tries</source>
        <translation>Fenster, die eine Mutation probiert</translation>
    </message>
    <message>
        <source>Share of the sequence in a fragment for the gene bank</source>
        <translation>Anteil der Reihenfolge in einem Fragment der Genbank</translation>
    </message>
    <message>
        <source>Move operations into idle time, and their genes with them</source>
        <translation>Arbeitsgänge samt ihren Genen in Leerzeiten schieben</translation>
    </message>
    <message>
        <source>Cross over any set of jobs, not only consecutive ones</source>
        <translation>Über beliebige Aufträge kreuzen, nicht nur über benachbarte</translation>
    </message>
    <message>
        <source>Mutate by shuffling windows and keeping what is better</source>
        <translation>Zum Mutieren Fenster mischen und das Bessere behalten</translation>
    </message>
    <message>
        <source>Give fragments of the best individuals to the worst</source>
        <translation>Fragmente der besten Individuen an die schlechtesten geben</translation>
    </message>
    <message>
        <source>Fragments in the gene bank</source>
        <translation>Fragmente in der Genbank</translation>
    </message>
    <message>
        <source>Self-learning mutation (Jiang 2023)</source>
        <translation>Selbstlernende Mutation (Jiang 2023)</translation>
    </message>
    <message>
        <source>The largest share of the genes that one mutation changes</source>
        <translation>Größter Anteil der Gene, den eine Mutation ändert</translation>
    </message>
    <message>
        <source>Start from global, local and random machine selection, 3:1:1</source>
        <translation>Mit globaler, lokaler und zufälliger Maschinenwahl beginnen, 3:1:1</translation>
    </message>
    <message>
        <source>Keep the best of two parents and their two children</source>
        <translation>Die Besten aus zwei Eltern und ihren zwei Kindern behalten</translation>
    </message>
    <message>
        <source>Draw one of four mutations, instead of the textbook&apos;s one</source>
        <translation>Eine von vier Mutationen ziehen statt der einen aus dem Lehrbuch</translation>
    </message>
    <message>
        <source>Draw a mutation more often when it has helped</source>
        <translation>Eine Mutation öfter ziehen, wenn sie geholfen hat</translation>
    </message>
    <message>
        <source>Weight of fastest machines</source>
        <translation>Gewicht: schnellste Maschinen</translation>
    </message>
    <message>
        <source>Weight of random machines</source>
        <translation>Gewicht: zufällige Maschinen</translation>
    </message>
    <message>
        <source>Weight of shuffle</source>
        <translation>Gewicht: Mischen</translation>
    </message>
    <message>
        <source>Weight of swap</source>
        <translation>Gewicht: Tauschen</translation>
    </message>
    <message>
        <source>Guided start and reinitialisation (Li 2022)</source>
        <translation>Gelenkter Start und Neustart (Li 2022)</translation>
    </message>
    <message>
        <source>Individuals in each generation; 0 for five per machine and job</source>
        <translation>Individuen je Generation; 0 für fünf je Maschine und Auftrag</translation>
    </message>
    <message>
        <source>Share of new individuals with global machine selection</source>
        <translation>Anteil neuer Individuen mit globaler Maschinenwahl</translation>
    </message>
    <message>
        <source>Share with local machine selection; the rest are random</source>
        <translation>Anteil mit lokaler Maschinenwahl; der Rest ist zufällig</translation>
    </message>
    <message>
        <source>Share of new sequences from random keys; the rest are by CRO</source>
        <translation>Anteil neuer Reihenfolgen aus Zufallsschlüsseln; der Rest nach CRO</translation>
    </message>
    <message>
        <source>Share of the population that is reinitialised</source>
        <translation>Anteil der Population, der neu erzeugt wird</translation>
    </message>
    <message>
        <source>Generations without improvement before that happens</source>
        <translation>Generationen ohne Verbesserung, bis das geschieht</translation>
    </message>
    <message>
        <source>Start from global and local machine selection</source>
        <translation>Mit globaler und lokaler Maschinenwahl beginnen</translation>
    </message>
    <message>
        <source>Start some sequences by most remaining operations (CRO)</source>
        <translation>Einige Reihenfolgen nach den meisten offenen Arbeitsgängen bilden (CRO)</translation>
    </message>
    <message>
        <source>Start sequences from random keys (6D-VSP) instead of a shuffle</source>
        <translation>Reihenfolgen aus Zufallsschlüsseln bilden (6D-VSP) statt durch Mischen</translation>
    </message>
    <message>
        <source>Renew part of a stalled population, after a third of the run</source>
        <translation>Nach einem Drittel des Laufs eine stockende Population teils erneuern</translation>
    </message>
    <message>
        <source>Reinitialisations</source>
        <translation>Neustarts</translation>
    </message>
    <message>
        <source>Textbook genetic algorithm</source>
        <translation>Genetisch, nach Lehrbuch</translation>
    </message>
    <message>
        <source>Several objectives, greedy repair (Zhang 2020)</source>
        <translation>Mehrere Ziele, Greedy (Zhang 2020)</translation>
    </message>
    <message>
        <source>Chance that the least fit child mutates</source>
        <translation>Wahrscheinlichkeit, dass das schwächste Kind mutiert</translation>
    </message>
    <message>
        <source>Chance that a child of at least mean fitness mutates</source>
        <translation>Wahrscheinlichkeit, dass ein Kind ab mittlerer Fitness mutiert</translation>
    </message>
    <message>
        <source>Individuals in each tournament</source>
        <translation>Individuen je Turnier</translation>
    </message>
    <message>
        <source>Individuals among which roulette picks two parents</source>
        <translation>Individuen, unter denen das Roulette zwei Eltern wählt</translation>
    </message>
    <message>
        <source>Operations that the greedy step puts back by rules</source>
        <translation>Arbeitsgänge, die der Greedy-Schritt nach Regeln wieder einfügt</translation>
    </message>
    <message>
        <source>Start also from even loads and from most work remaining</source>
        <translation>Auch mit gleichmäßiger Last und größter Restarbeit beginnen</translation>
    </message>
    <message>
        <source>Pair parents by fitness instead of at random</source>
        <translation>Eltern nach Fitness statt zufällig paaren</translation>
    </message>
    <message>
        <source>Mutate fitter children more often</source>
        <translation>Fittere Kinder öfter mutieren</translation>
    </message>
    <message>
        <source>Mutate a sequence by trying every order of up to five genes</source>
        <translation>Zum Mutieren jede Anordnung von bis zu fünf Genen probieren</translation>
    </message>
    <message>
        <source>Destroy and repair a few machine choices of each child</source>
        <translation>Bei jedem Kind einige Maschinenzuordnungen lösen und reparieren</translation>
    </message>
    <message>
        <source>Schedules in the archive</source>
        <translation>Belegungen im Archiv</translation>
    </message>
    <message>
        <source>the file ends before its last job does</source>
        <translation>die Datei endet vor dem Ende ihres letzten Auftrags</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from 0 up</source>
        <translation>„%1“ ist keine Zahl ab 0</translation>
    </message>
    <message>
        <source>%1 jobs are outside the limits of %2 to %3</source>
        <translation>die Zahl der Aufträge, %1, liegt nicht zwischen %2 und %3</translation>
    </message>
    <message>
        <source>%1 machines are outside the limits of %2 to %3</source>
        <translation>die Zahl der Maschinen, %1, liegt nicht zwischen %2 und %3</translation>
    </message>
    <message>
        <source>%1 operations are outside the limits of %2 to %3</source>
        <translation>die Zahl der Arbeitsgänge, %1, liegt nicht zwischen %2 und %3</translation>
    </message>
    <message>
        <source>an operation has %1 machines, not %2 to %3</source>
        <translation>ein Arbeitsgang hat %1 Maschinen statt %2 bis %3</translation>
    </message>
    <message>
        <source>the line goes on after its job&apos;s last operation</source>
        <translation>die Zeile geht nach dem letzten Arbeitsgang ihres Auftrags weiter</translation>
    </message>
    <message>
        <source>machine %1 is not one of %2 to %3</source>
        <translation>Maschine %1 liegt nicht zwischen %2 und %3</translation>
    </message>
    <message>
        <source>machine %1 has no time after it</source>
        <translation>auf Maschine %1 folgt keine Zeit</translation>
    </message>
    <message>
        <source>it has no line with the numbers of jobs and machines</source>
        <translation>die Zeile mit der Zahl der Aufträge und Maschinen fehlt</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>this format holds machines and processing times only, so setups, transport, calendars, dates, assemblies and locks are left out</source>
        <translation>dieses Format kennt nur Maschinen und Bearbeitungszeiten; Rüstzeiten, Transport, Kalender, Termine, Baugruppen und Fixierungen entfallen</translation>
    </message>
    <message>
        <source>it cannot be opened: %1</source>
        <translation>die Datei lässt sich nicht öffnen: %1</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB</source>
        <translation>die Datei überschreitet die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>it cannot be read: %1</source>
        <translation>die Datei lässt sich nicht lesen: %1</translation>
    </message>
    <message>
        <source>it cannot be written: %1</source>
        <translation>die Datei lässt sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>this is not valid JSON: %1</source>
        <translation>das ist kein gültiges JSON: %1</translation>
    </message>
    <message>
        <source>it lacks &quot;format&quot;: &quot;%1&quot;</source>
        <translation>es fehlt &quot;format&quot;: &quot;%1&quot;</translation>
    </message>
    <message>
        <source>its format is %1, not &quot;%2&quot;</source>
        <translation>das Format ist %1, nicht &quot;%2&quot;</translation>
    </message>
    <message>
        <source>its &quot;version&quot; must be a whole number, such as %1</source>
        <translation>&quot;version&quot; muss eine ganze Zahl sein, etwa %1</translation>
    </message>
    <message>
        <source>it has format version %1 and needs a newer Gantry; this one reads up to version %2</source>
        <translation>die Datei hat die Formatversion %1 und braucht ein neueres Gantry; dieses liest bis Version %2</translation>
    </message>
    <message>
        <source>%1 is not an object in { }</source>
        <translation>%1 ist kein Objekt in { }</translation>
    </message>
    <message>
        <source>it is missing</source>
        <translation>die Angabe fehlt</translation>
    </message>
    <message>
        <source>%1 is not a text in quotes</source>
        <translation>%1 ist kein Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>%1 is neither true nor false</source>
        <translation>%1 ist weder true noch false</translation>
    </message>
    <message>
        <source>%1 is neither a number nor a date and time</source>
        <translation>%1 ist weder eine Zahl noch ein Datum mit Uhrzeit</translation>
    </message>
    <message>
        <source>%1 is not a list in [ ]</source>
        <translation>%1 ist keine Liste in [ ]</translation>
    </message>
    <message>
        <source>the field &quot;%1&quot; is unknown; it is kept, but has no effect</source>
        <translation>das Feld „%1“ ist unbekannt; es bleibt erhalten, hat aber keine Wirkung</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit; use second, minute or hour</source>
        <translation>„%1“ ist keine Einheit; verwenden Sie second, minute oder hour</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day; use mon, tue, wed, thu, fri, sat or sun</source>
        <translation>„%1“ ist kein Tag; verwenden Sie mon, tue, wed, thu, fri, sat oder sun</translation>
    </message>
    <message>
        <source>Gantry plans</source>
        <translation>Gantry-Pläne</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Excel-Arbeitsmappen</translation>
    </message>
    <message>
        <source>CSV tables</source>
        <translation>CSV-Tabellen</translation>
    </message>
    <message>
        <source>Tab-separated tables</source>
        <translation>Tabellen mit Tabulatoren</translation>
    </message>
    <message>
        <source>Flexible job shop benchmarks</source>
        <translation>Flexible-Job-Shop-Benchmarks</translation>
    </message>
    <message>
        <source>Job shop benchmarks</source>
        <translation>Job-Shop-Benchmarks</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>this is neither a Gantry plan nor a benchmark file, nor a table with known headers</source>
        <translation>das ist weder ein Gantry-Plan noch eine Benchmark-Datei noch eine Tabelle mit bekannten Überschriften</translation>
    </message>
    <message>
        <source>a plan&apos;s file name must end in one of %1</source>
        <translation>der Dateiname eines Plans braucht eine dieser Endungen: %1</translation>
    </message>
    <message>
        <source>the result holds no schedule</source>
        <translation>das Ergebnis enthält keine Belegung</translation>
    </message>
    <message>
        <source>schedule %1</source>
        <translation>Belegung %1</translation>
    </message>
    <message>
        <source>it has no operation in common with the plan</source>
        <translation>hat keinen Arbeitsgang mit dem Plan gemeinsam</translation>
    </message>
    <message>
        <source>these are not scheduled: %1</source>
        <translation>nicht eingeplant: %1</translation>
    </message>
    <message>
        <source>%1 is scheduled twice</source>
        <translation>%1 ist zweimal eingeplant</translation>
    </message>
    <message>
        <source>the plan has no operation %1 in order %2</source>
        <translation>der Plan hat keinen Arbeitsgang %1 im Auftrag %2</translation>
    </message>
    <message>
        <source>the plan has no machine &quot;%1&quot;</source>
        <translation>der Plan hat keine Maschine „%1“</translation>
    </message>
    <message>
        <source>%1 is above the limit of %2</source>
        <translation>%1 liegt über der Grenze von %2</translation>
    </message>
    <message>
        <source>%1 is not a whole number from 0 to %2</source>
        <translation>%1 ist keine ganze Zahl von 0 bis %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an objective</source>
        <translation>„%1“ ist kein Ziel</translation>
    </message>
    <message>
        <source>choose one to three objectives, each once</source>
        <translation>wählen Sie ein bis drei Ziele, jedes nur einmal</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number</source>
        <translation>„%1“ ist keine ganze Zahl</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a way in which a run ends</source>
        <translation>„%1“ ist keine Art, wie ein Lauf endet</translation>
    </message>
    <message>
        <source>the data is damaged</source>
        <translation>die Daten sind beschädigt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time</source>
        <translation>„%1“ ist kein Datum mit Uhrzeit</translation>
    </message>
    <message>
        <source>the run has no schedule %1</source>
        <translation>der Lauf hat keine Belegung %1</translation>
    </message>
    <message>
        <source>the goals are missing</source>
        <translation>die Ziele fehlen</translation>
    </message>
    <message>
        <source>a run that was made by hand has one schedule</source>
        <translation>ein manuell erstellter Lauf hat genau eine Belegung</translation>
    </message>
    <message>
        <source>its schedules belong to another plan</source>
        <translation>seine Belegungen gehören zu einem anderen Plan</translation>
    </message>
    <message>
        <source>its schedule does not fit its plan here, perhaps because this computer has other rules for the time zone (%1)</source>
        <translation>seine Belegung passt hier nicht zu seinem Plan, vielleicht weil dieser Computer andere Regeln für die Zeitzone hat (%1)</translation>
    </message>
    <message>
        <source>its schedule does not fit its plan (%1)</source>
        <translation>seine Belegung passt nicht zu seinem Plan (%1)</translation>
    </message>
    <message>
        <source>%1. It cannot be shown, but stays in the file</source>
        <translation>%1. Der Lauf lässt sich nicht anzeigen, bleibt aber in der Datei</translation>
    </message>
    <message>
        <source>the plan that it solved is not valid here (%1)</source>
        <translation>sein Plan ist hier nicht gültig (%1)</translation>
    </message>
    <message>
        <source>field &quot;%1&quot;</source>
        <translation>Feld „%1“</translation>
    </message>
    <message>
        <source>this Gantry reads runs of version %1, not %2</source>
        <translation>dieses Gantry liest Läufe der Version %1, nicht %2</translation>
    </message>
    <message>
        <source>saved run #%1</source>
        <translation>gespeicherter Lauf Nr. %1</translation>
    </message>
    <message>
        <source>saved run &quot;%1&quot;</source>
        <translation>gespeicherter Lauf „%1“</translation>
    </message>
    <message>
        <source>the plan that it solved is gone, because the file&apos;s plan was changed by a program that does not keep runs</source>
        <translation>sein Plan ist verloren, weil ein Programm, das keine Läufe erhält, den Plan der Datei geändert hat</translation>
    </message>
    <message>
        <source>the stored copy of the plan that it solved is damaged</source>
        <translation>die gespeicherte Kopie seines Plans ist beschädigt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be %2 or %3, and no other date settles which</source>
        <translation>„%1“ kann %2 oder %3 sein, und kein anderes Datum klärt das</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be %2 or %3, and no other number settles which</source>
        <translation>„%1“ kann %2 oder %3 sein, und keine andere Zahl klärt das</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>a quotation mark opens a cell, and none closes it</source>
        <translation>ein Anführungszeichen öffnet eine Zelle, und keines schließt sie</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 cells</source>
        <translation>die Grenze von %1 Zellen ist überschritten</translation>
    </message>
    <message>
        <source>start and zone</source>
        <translation>Beginn und Zeitzone</translation>
    </message>
    <message>
        <source>settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>calendars</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>details of machines</source>
        <translation>Angaben zu Maschinen</translation>
    </message>
    <message>
        <source>transport</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>changeovers</source>
        <translation>Umrüstzeiten</translation>
    </message>
    <message>
        <source>the plan has faults that keep the workbook from importing back unchanged</source>
        <translation>der Plan hat Fehler, sodass sich die Arbeitsmappe nicht unverändert wieder importieren lässt</translation>
    </message>
    <message>
        <source>one table cannot hold the plan&apos;s %1; a workbook (.xlsx) can</source>
        <translation>eine einzelne Tabelle fasst nicht: %1; eine Arbeitsmappe (.xlsx) kann das</translation>
    </message>
    <message>
        <source>some details of the orders will read back differently; a workbook (.xlsx) keeps them</source>
        <translation>manche Angaben der Aufträge werden anders zurückgelesen; eine Arbeitsmappe (.xlsx) erhält sie</translation>
    </message>
    <message>
        <source>Not imported</source>
        <translation>Nicht importiert</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Order name</source>
        <translation>Auftragsname</translation>
    </message>
    <message>
        <source>Order family</source>
        <translation>Rüstfamilie des Auftrags</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Liefertermin</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewichtung</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Vorgängeraufträge</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Arbeitsgang</translation>
    </message>
    <message>
        <source>Position in order</source>
        <translation>Position im Auftrag</translation>
    </message>
    <message>
        <source>Operation name</source>
        <translation>Name des Arbeitsgangs</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Rüstfamilie</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Liegezeit</translation>
    </message>
    <message>
        <source>Locked machine</source>
        <translation>Fixierte Maschine</translation>
    </message>
    <message>
        <source>Locked start</source>
        <translation>Fixierter Beginn</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Rüstzeit</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Time per lot</source>
        <translation>Zeit je Los</translation>
    </message>
    <message>
        <source>Time per piece</source>
        <translation>Zeit je Stück</translation>
    </message>
    <message>
        <source>Pieces per hour</source>
        <translation>Stück je Stunde</translation>
    </message>
    <message>
        <source>Base quantity</source>
        <translation>Basismenge</translation>
    </message>
    <message>
        <source>Time on this machine</source>
        <translation>Zeit auf dieser Maschine</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Work centre</source>
        <translation>Arbeitsplatz</translation>
    </message>
    <message>
        <source>Machine name</source>
        <translation>Maschinenname</translation>
    </message>
    <message>
        <source>Number of machines</source>
        <translation>Anzahl Maschinen</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis/Nach</translation>
    </message>
    <message>
        <source>Time to this column</source>
        <translation>Zeit zu dieser Spalte</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Aktuelle Zeit</translation>
    </message>
    <message>
        <source>Waive repeat setup</source>
        <translation>Erneutes Rüsten entfällt</translation>
    </message>
    <message>
        <source>Other fields</source>
        <translation>Weitere Felder</translation>
    </message>
    <message>
        <source>Other fields of option</source>
        <translation>Weitere Felder der Alternative</translation>
    </message>
    <message>
        <source>Other fields of lock</source>
        <translation>Weitere Felder der Fixierung</translation>
    </message>
    <message>
        <source>Other fields of calendar</source>
        <translation>Weitere Felder des Kalenders</translation>
    </message>
    <message>
        <source>Ran on</source>
        <translation>Ist-Maschine</translation>
    </message>
    <message>
        <source>Ran from</source>
        <translation>Ist-Beginn</translation>
    </message>
    <message>
        <source>Ran until</source>
        <translation>Ist-Ende</translation>
    </message>
    <message>
        <source>Runs for</source>
        <translation>Ist-Dauer</translation>
    </message>
    <message>
        <source>Other fields of actual</source>
        <translation>Weitere Felder der Rückmeldung</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Schichten</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>Closures and overtime</source>
        <translation>Freie Zeiten und Mehrarbeit</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Arbeitsgänge</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation>Umrüstzeiten</translation>
    </message>
    <message>
        <source>no column is known to hold “%1”</source>
        <translation>keine Spalte ist „%1“ zugeordnet</translation>
    </message>
    <message>
        <source>column %1 is imported as “%2” too; leave one of them out</source>
        <translation>auch Spalte %1 wird als „%2“ importiert; lassen Sie eine der beiden weg</translation>
    </message>
    <message>
        <source>no table of operations was found; it needs headers such as Order, Operation, Machine and Time</source>
        <translation>keine Tabelle mit Arbeitsgängen gefunden; sie braucht Überschriften wie Auftrag, Arbeitsgang, Maschine und Zeit</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not understood; an example is %2</source>
        <translation>„%1“ ist unverständlich; ein Beispiel ist %2</translation>
    </message>
    <message>
        <source>this column is not read</source>
        <translation>diese Spalte wird nicht gelesen</translation>
    </message>
    <message>
        <source>there are no orders below the header</source>
        <translation>unter der Kopfzeile stehen keine Aufträge</translation>
    </message>
    <message>
        <source>the workbook starts at %1, but the plan keeps its start, %2, from which times given as numbers now count</source>
        <translation>die Arbeitsmappe beginnt am %1, der Plan behält aber seinen Beginn, %2; als Zahl angegebene Zeitpunkte zählen nun ab dort</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>assumed: %1</source>
        <translation>angenommen: %1</translation>
    </message>
    <message>
        <source>a machine is needed</source>
        <translation>eine Maschine fehlt</translation>
    </message>
    <message>
        <source>a time is needed; write 0 if there is none</source>
        <translation>eine Zeit fehlt; schreiben Sie 0, wenn keine anfällt</translation>
    </message>
    <message>
        <source>must be more than zero</source>
        <translation>muss größer als null sein</translation>
    </message>
    <message>
        <source>pieces per hour must be more than zero</source>
        <translation>Stück je Stunde muss größer als null sein</translation>
    </message>
    <message>
        <source>pieces per hour need a plan with a unit</source>
        <translation>Stück je Stunde geht nur in einem Plan mit Einheit</translation>
    </message>
    <message>
        <source>%1 is given twice for operation %2</source>
        <translation>%1 ist für Arbeitsgang %2 zweimal angegeben</translation>
    </message>
    <message>
        <source>&quot;%1&quot; contradicts row %2</source>
        <translation>„%1“ widerspricht Zeile %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the list of orders, and is added</source>
        <translation>„%1“ steht nicht in der Liste der Aufträge und wird ergänzt</translation>
    </message>
    <message>
        <source>this cell must not be empty</source>
        <translation>diese Zelle darf nicht leer sein</translation>
    </message>
    <message>
        <source>&quot;%1&quot; came before, so this is another machine for it, not a further operation</source>
        <translation>„%1“ kam schon vor; das ist also eine weitere Maschine dafür, kein weiterer Arbeitsgang</translation>
    </message>
    <message>
        <source>an operation that has ended needs its actual start too</source>
        <translation>ein beendeter Arbeitsgang braucht auch seinen Ist-Beginn</translation>
    </message>
    <message>
        <source>the order %1 has no operations</source>
        <translation>Auftrag %1 hat keine Arbeitsgänge</translation>
    </message>
    <message>
        <source>there is no routing for the item %1 of order %2</source>
        <translation>für den Artikel %1 von Auftrag %2 gibt es keinen Arbeitsplan</translation>
    </message>
    <message>
        <source>there are more than the limit of %1 operations</source>
        <translation>die Grenze von %1 Arbeitsgängen ist überschritten</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>due date</source>
        <translation>Liefertermin</translation>
    </message>
    <message>
        <source>release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>Gewichtung</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>family</source>
        <translation>Rüstfamilie</translation>
    </message>
    <message>
        <source>orders to wait for</source>
        <translation>Vorgängeraufträge</translation>
    </message>
    <message>
        <source>other fields</source>
        <translation>weitere Felder</translation>
    </message>
    <message>
        <source>operations</source>
        <translation>Arbeitsgänge</translation>
    </message>
    <message>
        <source>locks</source>
        <translation>Fixierungen</translation>
    </message>
    <message>
        <source>progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>machine %1</source>
        <translation>Maschine %1</translation>
    </message>
    <message>
        <source>calendar %1</source>
        <translation>Kalender %1</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>transport from %1 to %2</source>
        <translation>Transport von %1 nach %2</translation>
    </message>
    <message>
        <source>changeover on %1 from %2 to %3</source>
        <translation>Umrüsten auf %1 von %2 nach %3</translation>
    </message>
    <message>
        <source>start %1</source>
        <translation>Beginn %1</translation>
    </message>
    <message>
        <source>order %1</source>
        <translation>Auftrag %1</translation>
    </message>
    <message>
        <source>added %1</source>
        <translation>hinzugefügt: %1</translation>
    </message>
    <message>
        <source>removed %1</source>
        <translation>entfernt: %1</translation>
    </message>
    <message>
        <source>changed %1: %2</source>
        <translation>%1 geändert: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>„%1“ ist keine Zahl</translation>
    </message>
    <message>
        <source>must be zero or more, but is %1</source>
        <translation>darf nicht negativ sein, ist aber %1</translation>
    </message>
    <message>
        <source>this is the date %1, not a time; spreadsheets turn 3/2 into a date unless the cell is formatted as text</source>
        <translation>das ist das Datum %1, keine Zeit; Tabellenprogramme machen aus 3/2 ein Datum, wenn die Zelle nicht als Text formatiert ist</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as 90, 1:30 or 1.5h</source>
        <translation>„%1“ ist keine Zeit wie 90, 1:30 oder 1.5h</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a plan with a unit</source>
        <translation>„%1“ geht nur in einem Plan mit Einheit</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has its day and month the other way round</source>
        <translation>in „%1“ sind Tag und Monat vertauscht</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 2027-03-22 06:00</source>
        <translation>„%1“ ist kein Datum wie 2027-03-22 06:00</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a JSON object</source>
        <translation>„%1“ ist kein JSON-Objekt</translation>
    </message>
    <message>
        <source>sheet %1, row %2</source>
        <translation>Blatt %1, Zeile %2</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>sheet %1, row %2, column %3</source>
        <translation>Blatt %1, Zeile %2, Spalte %3</translation>
    </message>
    <message>
        <source>there are too many problems; the rest was not read</source>
        <translation>zu viele Probleme; der Rest wurde nicht gelesen</translation>
    </message>
    <message>
        <source>this is taken for a row of totals, and left out</source>
        <translation>gilt als Summenzeile und wird ausgelassen</translation>
    </message>
    <message>
        <source>%1 is taken for Excel&apos;s number of the date %2; a unit in the header would make it a time since the start</source>
        <translation>%1 gilt als Excels Zahl für das Datum %2; mit einer Einheit in der Überschrift wäre es eine Zeit seit Planbeginn</translation>
    </message>
    <message>
        <source>its formula gives no value (%1); correct it, or open and save the workbook</source>
        <translation>die Formel liefert keinen Wert (%1); korrigieren Sie sie, oder öffnen und speichern Sie die Arbeitsmappe</translation>
    </message>
    <message>
        <source>the sheet names no machine, so its changeovers hold for all of them</source>
        <translation>das Blatt nennt keine Maschine; seine Umrüstzeiten gelten daher für alle</translation>
    </message>
    <message>
        <source>the sheet&apos;s changeovers are taken to be those of %1</source>
        <translation>die Umrüstzeiten des Blatts gelten für %1</translation>
    </message>
    <message>
        <source>a workbook of version %1 needs a newer Gantry</source>
        <translation>eine Arbeitsmappe der Version %1 braucht ein neueres Gantry</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no</source>
        <translation>„%1“ ist weder ja noch nein</translation>
    </message>
    <message>
        <source>a calendar is needed</source>
        <translation>ein Kalender fehlt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; are not days such as mon-fri or sat, sun</source>
        <translation>„%1“ sind keine Tage wie Mo-Fr oder Sa, So</translation>
    </message>
    <message>
        <source>a plan has a whole number of machines from 1 to %1</source>
        <translation>ein Plan hat eine ganze Zahl von Maschinen, von 1 bis %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of closed, overtime and down</source>
        <translation>„%1“ ist weder closed noch overtime noch down</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken for the plan&apos;s %2</source>
        <translation>„%1“ wird als %2 aus dem Plan verstanden</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the list of machines, and is added</source>
        <translation>„%1“ steht nicht in der Liste der Maschinen und wird ergänzt</translation>
    </message>
    <message>
        <source>there is no machine &quot;%1&quot;, so its times are left out</source>
        <translation>es gibt keine Maschine „%1“; ihre Zeiten entfallen</translation>
    </message>
    <message>
        <source>Unit of the times</source>
        <translation>Einheit der Zeiten</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>keine Einheit</translation>
    </message>
    <message>
        <source>Processing times</source>
        <translation>Bearbeitungszeiten</translation>
    </message>
    <message>
        <source>for the whole lot</source>
        <translation>für das ganze Los</translation>
    </message>
    <message>
        <source>per piece</source>
        <translation>je Stück</translation>
    </message>
    <message>
        <source>pieces per hour</source>
        <translation>Stück je Stunde</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>point, as in 1,234.5</source>
        <translation>Punkt, wie in 1,234.5</translation>
    </message>
    <message>
        <source>comma, as in 1.234,5</source>
        <translation>Komma, wie in 1.234,5</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datumsangaben</translation>
    </message>
    <message>
        <source>day/month/year</source>
        <translation>Tag/Monat/Jahr</translation>
    </message>
    <message>
        <source>month/day/year</source>
        <translation>Monat/Tag/Jahr</translation>
    </message>
    <message>
        <source>Due dates without a time mean</source>
        <translation>Liefertermine ohne Uhrzeit meinen</translation>
    </message>
    <message>
        <source>Start of the plan</source>
        <translation>Planbeginn</translation>
    </message>
    <message>
        <source>Most urgent priority</source>
        <translation>Dringendste Priorität</translation>
    </message>
    <message>
        <source>the highest number</source>
        <translation>die höchste Zahl</translation>
    </message>
    <message>
        <source>the lowest number</source>
        <translation>die niedrigste Zahl</translation>
    </message>
    <message>
        <source>A cell such as “M1, M2”</source>
        <translation>Eine Zelle wie „M1, M2“</translation>
    </message>
    <message>
        <source>lists several machines</source>
        <translation>nennt mehrere Maschinen</translation>
    </message>
    <message>
        <source>is one machine&apos;s name</source>
        <translation>ist der Name einer Maschine</translation>
    </message>
    <message>
        <source>Orders that the file lacks</source>
        <translation>Aufträge, die in der Datei fehlen</translation>
    </message>
    <message>
        <source>are removed</source>
        <translation>werden entfernt</translation>
    </message>
    <message>
        <source>are kept</source>
        <translation>bleiben erhalten</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>Zeichenkodierung</translation>
    </message>
    <message>
        <source>Western (windows-1252)</source>
        <translation>Westeuropäisch (windows-1252)</translation>
    </message>
    <message>
        <source>Central European (windows-1250)</source>
        <translation>Mitteleuropäisch (windows-1250)</translation>
    </message>
    <message>
        <source>Cyrillic (windows-1251)</source>
        <translation>Kyrillisch (windows-1251)</translation>
    </message>
    <message>
        <source>Simplified Chinese (GBK)</source>
        <translation>Chinesisch, vereinfacht (GBK)</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>Chinesisch, traditionell (Big5)</translation>
    </message>
    <message>
        <source>Japanese (Shift JIS)</source>
        <translation>Japanisch (Shift JIS)</translation>
    </message>
    <message>
        <source>Korean (EUC-KR)</source>
        <translation>Koreanisch (EUC-KR)</translation>
    </message>
    <message>
        <source>this is an old .xls workbook, or has a password; save it as .xlsx without one</source>
        <translation>das ist eine alte .xls-Arbeitsmappe, oder sie hat ein Kennwort; speichern Sie sie ohne Kennwort als .xlsx</translation>
    </message>
    <message>
        <source>the workbook is damaged: its part %1 cannot be read</source>
        <translation>die Arbeitsmappe ist beschädigt: Ihr Teil %1 ist nicht lesbar</translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short</source>
        <translation>die Arbeitsmappe ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>unpacked, it is larger than the limit of %1 MB</source>
        <translation>entpackt überschreitet die Datei die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>this is not a workbook with sheets</source>
        <translation>das ist keine Arbeitsmappe mit Blättern</translation>
    </message>
    <message>
        <source>this is not an .xlsx workbook; save it as one</source>
        <translation>das ist keine .xlsx-Arbeitsmappe; speichern Sie die Datei als solche</translation>
    </message>
    <message>
        <source>the sheet %1 cannot be written</source>
        <translation>das Blatt %1 lässt sich nicht schreiben</translation>
    </message>
    <message>
        <source>it does not fit a workbook: %1</source>
        <translation>passt nicht in eine Arbeitsmappe: %1</translation>
    </message>
    <message>
        <source>no temporary folder can be made: %1</source>
        <translation>es lässt sich kein temporärer Ordner anlegen: %1</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>an id is needed</source>
        <translation>eine Kennung fehlt</translation>
    </message>
    <message>
        <source>the id &quot;%1&quot; is used twice</source>
        <translation>die Kennung „%1“ kommt zweimal vor</translation>
    </message>
    <message>
        <source>there is no machine &quot;%1&quot;</source>
        <translation>es gibt keine Maschine „%1“</translation>
    </message>
    <message>
        <source>&quot;*&quot; stands for any family in a changeover, and cannot name one</source>
        <translation>„*“ steht beim Umrüsten für jede Rüstfamilie und kann kein Name einer Rüstfamilie sein</translation>
    </message>
    <message>
        <source>must be zero or more, but is %L1</source>
        <translation>darf nicht negativ sein, ist aber %L1</translation>
    </message>
    <message>
        <source>%L1 is above the limit of %L2</source>
        <translation>%L1 liegt über der Grenze von %L2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time such as 2027-03-22T06:00</source>
        <translation>„%1“ ist kein Datum mit Uhrzeit wie 2027-03-22T06:00</translation>
    </message>
    <message>
        <source>the date %1 needs a plan with a start</source>
        <translation>das Datum %1 geht nur in einem Plan mit Beginn</translation>
    </message>
    <message>
        <source>%L1 operations are above the limit of %L2</source>
        <translation>%L1 Arbeitsgänge liegen über der Grenze von %L2</translation>
    </message>
    <message>
        <source>%1 machines are above the limit of %2</source>
        <translation>%1 Maschinen liegen über der Grenze von %2</translation>
    </message>
    <message>
        <source>its durations add up to more than the limit of %L1</source>
        <translation>die Summe der Dauern überschreitet die Grenze von %L1</translation>
    </message>
    <message>
        <source>the order has no operations</source>
        <translation>der Auftrag hat keine Arbeitsgänge</translation>
    </message>
    <message>
        <source>the operation has no machine to run on</source>
        <translation>der Arbeitsgang hat keine Maschine</translation>
    </message>
    <message>
        <source>the operation lists this machine twice</source>
        <translation>der Arbeitsgang nennt diese Maschine zweimal</translation>
    </message>
    <message>
        <source>it is running on %1, which is not one of its machines, so its time must be given</source>
        <translation>er läuft auf %1, einer für ihn nicht vorgesehenen Maschine; seine Dauer muss daher angegeben werden</translation>
    </message>
    <message>
        <source>it is locked to %1, which is not one of its machines</source>
        <translation>er ist auf %1 fixiert, eine für ihn nicht vorgesehene Maschine</translation>
    </message>
    <message>
        <source>there is not enough working time for it on %1; add shifts or overtime, or give it another machine</source>
        <translation>auf %1 reicht die Arbeitszeit dafür nicht; ergänzen Sie Schichten oder Mehrarbeit, oder geben Sie ihm eine andere Maschine</translation>
    </message>
    <message>
        <source>there are no orders</source>
        <translation>es gibt keine Aufträge</translation>
    </message>
    <message>
        <source>it is locked at %L1, before the plan&apos;s start</source>
        <translation>er ist auf %L1 fixiert, vor dem Planbeginn</translation>
    </message>
    <message>
        <source>it is locked at %L1, before its release at %L2</source>
        <translation>er ist auf %L1 fixiert, vor seiner Freigabe (%L2)</translation>
    </message>
    <message>
        <source>it is locked at %L1, when %2 is closed</source>
        <translation>er ist auf %L1 fixiert; dann arbeitet %2 nicht</translation>
    </message>
    <message>
        <source>%1 has not enough working time after %L2</source>
        <translation>%1 hat nach %L2 nicht genug Arbeitszeit</translation>
    </message>
    <message>
        <source>it has begun, so %1 must be done</source>
        <translation>er hat begonnen, also muss %1 fertig sein</translation>
    </message>
    <message>
        <source>it started at %L1, but %2 ended only at %L3</source>
        <translation>er begann %L1, aber %2 endete erst %L3</translation>
    </message>
    <message>
        <source>it started on %1 at %L2, but %3 runs there until %L4</source>
        <translation>er begann auf %1 (%L2), aber %3 läuft dort bis %L4</translation>
    </message>
    <message>
        <source>it is locked on %1 until %L2, but %3 started there at %L4</source>
        <translation>er ist auf %1 bis %L2 fixiert, aber %3 begann dort schon %L4</translation>
    </message>
    <message>
        <source>its start is locked, so that of %1 must be locked too</source>
        <translation>sein Beginn ist fixiert, also muss auch der von %1 fixiert sein</translation>
    </message>
    <message>
        <source>it is locked at %L1, but the part arrives from %2 only at %L3</source>
        <translation>er ist auf %L1 fixiert, aber das Teil kommt von %2 erst %L3</translation>
    </message>
    <message>
        <source>it is locked on %1 at %L2, but %3 is locked there until %L4</source>
        <translation>er ist auf %1 fixiert (%L2), aber %3 ist dort bis %L4 fixiert</translation>
    </message>
    <message>
        <source>its setup of %L1 on %2 would have to begin before the plan&apos;s start</source>
        <translation>seine Rüstzeit von %L1 auf %2 müsste vor dem Planbeginn anfangen</translation>
    </message>
    <message>
        <source>its setup of %L1 on %2 does not fit after %3, which is locked there until %L4</source>
        <translation>seine Rüstzeit von %L1 auf %2 passt nicht hinter %3 (dort bis %L4 fixiert)</translation>
    </message>
    <message>
        <source>the period ends before it begins</source>
        <translation>der Zeitraum endet, bevor er beginnt</translation>
    </message>
    <message>
        <source>the period ends at the moment it begins, so it has no effect</source>
        <translation>der Zeitraum endet mit seinem Beginn und hat daher keine Wirkung</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time of day such as 07:30</source>
        <translation>„%1“ ist keine Uhrzeit wie 07:30</translation>
    </message>
    <message>
        <source>a calendar needs a plan with a start</source>
        <translation>ein Kalender geht nur in einem Plan mit Beginn</translation>
    </message>
    <message>
        <source>there are no machines</source>
        <translation>es gibt keine Maschinen</translation>
    </message>
    <message>
        <source>there is no calendar &quot;%1&quot;</source>
        <translation>es gibt keinen Kalender „%1“</translation>
    </message>
    <message>
        <source>there is no order &quot;%1&quot;</source>
        <translation>es gibt keinen Auftrag „%1“</translation>
    </message>
    <message>
        <source>it lists %1 twice</source>
        <translation>%1 ist zweimal genannt</translation>
    </message>
    <message>
        <source>the order waits for itself</source>
        <translation>der Auftrag wartet auf sich selbst</translation>
    </message>
    <message>
        <source>the orders %1 wait for each other</source>
        <translation>die Aufträge %1 warten aufeinander</translation>
    </message>
    <message>
        <source>it started at %L1, before the plan&apos;s start</source>
        <translation>er begann %L1, vor dem Planbeginn</translation>
    </message>
    <message>
        <source>it ended before it started</source>
        <translation>er endete vor seinem Beginn</translation>
    </message>
    <message>
        <source>this lies after the plan&apos;s now, so now is taken to be %L1</source>
        <translation>das liegt nach der aktuellen Zeit des Plans; als aktuelle Zeit gilt daher %L1</translation>
    </message>
    <message>
        <source>a family is needed, or &quot;*&quot; for any</source>
        <translation>eine Rüstfamilie fehlt, oder „*“ für jede</translation>
    </message>
    <message>
        <source>it is given twice, with different times</source>
        <translation>zweimal angegeben, mit verschiedenen Zeiten</translation>
    </message>
    <message>
        <source>a part that stays on its machine needs no transport, so this is 0</source>
        <translation>ein Teil, das auf seiner Maschine bleibt, braucht keinen Transport; hier gilt daher 0</translation>
    </message>
    <message>
        <source>%1 pairs of families are above the limit of %2</source>
        <translation>%1 Paare von Rüstfamilien liegen über der Grenze von %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known time zone; use a name such as Europe/Berlin</source>
        <translation>„%1“ ist keine bekannte Zeitzone; verwenden Sie einen Namen wie Europe/Berlin</translation>
    </message>
    <message>
        <source>a plan with a start needs a unit: second, minute or hour</source>
        <translation>ein Plan mit Beginn braucht eine Einheit: Sekunde, Minute oder Stunde</translation>
    </message>
    <message>
        <source>the UTC offset in %1 is not that of the plan&apos;s zone</source>
        <translation>der UTC-Versatz in %1 ist nicht der der Zeitzone des Plans</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>transport #%1 (%2 to %3)</source>
        <translation>Transport Nr. %1 (%2 nach %3)</translation>
    </message>
    <message>
        <source>changeover #%1 (%2, %3 to %4)</source>
        <translation>Umrüstzeit Nr. %1 (%2, %3 nach %4)</translation>
    </message>
    <message>
        <source>order %1, operation %2</source>
        <translation>Auftrag %1, Arbeitsgang %2</translation>
    </message>
    <message>
        <source>order %1, operation %2, option %3</source>
        <translation>Auftrag %1, Arbeitsgang %2, Alternative %3</translation>
    </message>
    <message>
        <source>processing</source>
        <translation>Bearbeitung</translation>
    </message>
    <message>
        <source>setup</source>
        <translation>Rüsten</translation>
    </message>
    <message>
        <source>wait after an operation</source>
        <translation>Liegezeit</translation>
    </message>
    <message>
        <source>waiting for parts</source>
        <translation>Warten auf Teile</translation>
    </message>
    <message>
        <source>machine busy</source>
        <translation>Maschine belegt</translation>
    </message>
    <message>
        <source>machine kept for other work</source>
        <translation>Maschine reserviert</translation>
    </message>
    <message>
        <source>machine closed</source>
        <translation>Maschine arbeitsfrei</translation>
    </message>
    <message>
        <source>locked start</source>
        <translation>fixierter Beginn</translation>
    </message>
    <message>
        <source>already past</source>
        <translation>schon vergangen</translation>
    </message>
    <message>
        <source>left idle</source>
        <translation>ungenutzt</translation>
    </message>
    <message>
        <source>starts at once</source>
        <translation>beginnt sofort</translation>
    </message>
    <message>
        <source>waited for its order&apos;s release</source>
        <translation>wartete auf die Freigabe des Auftrags</translation>
    </message>
    <message>
        <source>waited for %1 and the wait after it</source>
        <translation>wartete auf %1 und die Liegezeit danach</translation>
    </message>
    <message>
        <source>waited for %1 to finish</source>
        <translation>wartete auf das Ende von %1</translation>
    </message>
    <message>
        <source>waited for %1 and its transport from %2</source>
        <translation>wartete auf %1 und den Transport von %2</translation>
    </message>
    <message>
        <source>waited for %1 to leave %2</source>
        <translation>wartete, bis %1 die Maschine %2 freigab</translation>
    </message>
    <message>
        <source>waited for its setup</source>
        <translation>wartete auf das Rüsten</translation>
    </message>
    <message>
        <source>waited for its setup, which follows %1</source>
        <translation>wartete auf das Rüsten nach %1</translation>
    </message>
    <message>
        <source>waited for %1 to open</source>
        <translation>wartete auf den Arbeitsbeginn von %1</translation>
    </message>
    <message>
        <source>waited for %1, and then for %2 to open</source>
        <translation>wartete auf %1 und dann auf den Arbeitsbeginn von %2</translation>
    </message>
    <message>
        <source>that is when it really started</source>
        <translation>das ist der tatsächliche Beginn</translation>
    </message>
    <message>
        <source>its start is locked</source>
        <translation>der Beginn ist fixiert</translation>
    </message>
    <message>
        <source>could start earlier</source>
        <translation>könnte früher beginnen</translation>
    </message>
    <message>
        <source>the schedule does not list each operation once</source>
        <translation>die Belegung nennt nicht jeden Arbeitsgang genau einmal</translation>
    </message>
    <message>
        <source>it has no machine</source>
        <translation>er hat keine Maschine</translation>
    </message>
    <message>
        <source>it is locked to another machine than %1</source>
        <translation>er ist auf eine andere Maschine als %1 fixiert</translation>
    </message>
    <message>
        <source>it cannot run on %1</source>
        <translation>er kann nicht auf %1 laufen</translation>
    </message>
    <message>
        <source>its setup, start and end are out of order, or before time zero</source>
        <translation>Rüsten, Beginn und Ende stehen in falscher Folge oder vor dem Zeitpunkt null</translation>
    </message>
    <message>
        <source>%1 has no working time left for it; add shifts or overtime</source>
        <translation>%1 hat dafür keine Arbeitszeit mehr; ergänzen Sie Schichten oder Mehrarbeit</translation>
    </message>
    <message>
        <source>it overlaps %1 on %2</source>
        <translation>er überschneidet sich auf %2 mit %1</translation>
    </message>
    <message>
        <source>its setup takes %L1 of working time, but needs %L2</source>
        <translation>sein Rüsten belegt %L1 Arbeitszeit, braucht aber %L2</translation>
    </message>
    <message>
        <source>it runs for %L1 of working time, but needs %L2</source>
        <translation>er belegt %L1 Arbeitszeit, braucht aber %L2</translation>
    </message>
    <message>
        <source>it starts or ends while %1 is closed</source>
        <translation>er beginnt oder endet, während %1 nicht arbeitet</translation>
    </message>
    <message>
        <source>its setup starts while %1 is closed</source>
        <translation>sein Rüsten beginnt, während %1 nicht arbeitet</translation>
    </message>
    <message>
        <source>it starts at %L1, but really started at %L2</source>
        <translation>er beginnt %L1, begann aber tatsächlich %L2</translation>
    </message>
    <message>
        <source>it starts at %L1, but is locked at %L2</source>
        <translation>er beginnt %L1, ist aber auf %L2 fixiert</translation>
    </message>
    <message>
        <source>it begins at %L1, which is in the past</source>
        <translation>er beginnt %L1, also in der Vergangenheit</translation>
    </message>
    <message>
        <source>it starts at %L1, before its release at %L2</source>
        <translation>er beginnt %L1, vor seiner Freigabe (%L2)</translation>
    </message>
    <message>
        <source>it starts at %L1, but the part arrives from %2 only at %L3</source>
        <translation>er beginnt %L1, aber das Teil kommt von %2 erst %L3</translation>
    </message>
    <message>
        <source>the schedule reports %1 %2, but has %3</source>
        <translation>die Belegung meldet %1 %2, hat aber %3</translation>
    </message>
    <message>
        <source>a machine would have no working time left; add shifts or overtime</source>
        <translation>eine Maschine hätte keine Arbeitszeit mehr; ergänzen Sie Schichten oder Mehrarbeit</translation>
    </message>
    <message>
        <source>it cannot start before now</source>
        <translation>er kann nicht vor der aktuellen Zeit beginnen</translation>
    </message>
    <message>
        <source>it has to wait for the part from %1</source>
        <translation>er muss auf das Teil von %1 warten</translation>
    </message>
    <message>
        <source>it has to wait for its order&apos;s release</source>
        <translation>er muss auf die Freigabe seines Auftrags warten</translation>
    </message>
    <message>
        <source>it does not fit before %1, which cannot move</source>
        <translation>er passt nicht vor %1 (nicht verschiebbar)</translation>
    </message>
    <message>
        <source>%1 is closed at that time</source>
        <translation>%1 arbeitet zu dieser Zeit nicht</translation>
    </message>
    <message>
        <source>it is done</source>
        <translation>er ist fertig</translation>
    </message>
    <message>
        <source>it is running</source>
        <translation>er läuft</translation>
    </message>
    <message>
        <source>it is locked to %1</source>
        <translation>er ist auf %1 fixiert</translation>
    </message>
    <message>
        <source>it cannot run on %1, only on %2</source>
        <translation>er kann nicht auf %1 laufen, nur auf %2</translation>
    </message>
    <message>
        <source>that is too far in the future</source>
        <translation>das liegt zu weit in der Zukunft</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Moves without gain that end a child&apos;s tabu search; 0 follows the plan&apos;s size</source>
        <translation>Züge ohne Gewinn, nach denen die Tabusuche eines Kinds endet; 0 richtet sich nach der Plangröße</translation>
    </message>
    <message>
        <source>Try every schedule of a tiny plan, which proves the result optimal</source>
        <translation>Bei winzigen Plänen jede Belegung probieren, was das Optimum beweist</translation>
    </message>
    <message>
        <source>choose at least one algorithm, each once</source>
        <translation>wählen Sie mindestens einen Algorithmus, jeden nur einmal</translation>
    </message>
    <message>
        <source>the number of seeds must be from 1 to %1</source>
        <translation>die Zahl der Startwerte muss zwischen 1 und %1 liegen</translation>
    </message>
    <message>
        <source>the reference must be a number, and not negative</source>
        <translation>der Bezugswert muss eine Zahl sein und darf nicht negativ sein</translation>
    </message>
    <message>
        <source>none of these algorithms has a parameter %1</source>
        <translation>keiner dieser Algorithmen hat einen Parameter %1</translation>
    </message>
    <message>
        <source>the time must be above 0 seconds</source>
        <translation>die Zeit muss über 0 Sekunden liegen</translation>
    </message>
    <message>
        <source>a limit on generations or evaluations must be at least 1</source>
        <translation>eine Grenze für Generationen oder Bewertungen muss mindestens 1 sein</translation>
    </message>
    <message>
        <source>the target must be a number</source>
        <translation>der Zielwert muss eine Zahl sein</translation>
    </message>
    <message>
        <source>the threads must be from 1 to %1, or 0 for one on each core</source>
        <translation>die Zahl der Threads muss zwischen 1 und %1 liegen, oder 0 für einen je Kern</translation>
    </message>
    <message>
        <source>a front must have room for at least 3 schedules</source>
        <translation>eine Front muss Platz für mindestens 3 Belegungen haben</translation>
    </message>
    <message>
        <source>%1 works on one objective; for several, use one of %2</source>
        <translation>%1 verfolgt nur ein Ziel; für mehrere eignen sich %2</translation>
    </message>
    <message>
        <source>%1 has no parameters, so %2 cannot be set</source>
        <translation>%1 hat keine Parameter; %2 lässt sich daher nicht setzen</translation>
    </message>
    <message>
        <source>%1 has no parameter %2; it has %3</source>
        <translation>%1 hat keinen Parameter %2, sondern %3</translation>
    </message>
    <message>
        <source>%1 must be from %L2 to %L3</source>
        <translation>%1 muss zwischen %L2 und %L3 liegen</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein</translation>
    </message>
    <message>
        <source>there is no algorithm %1; choose one of %2</source>
        <translation>es gibt keinen Algorithmus %1; zur Wahl stehen %2</translation>
    </message>
    <message>
        <source>the schedule to start from belongs to another plan</source>
        <translation>die Ausgangsbelegung gehört zu einem anderen Plan</translation>
    </message>
    <message>
        <source>there is not enough memory for this run</source>
        <translation>der Speicher reicht für diesen Lauf nicht</translation>
    </message>
    <message>
        <source>the name of a plan file must end in .%1</source>
        <translation>der Name einer Plandatei muss auf .%1 enden</translation>
    </message>
    <message>
        <source>the search failed: %1</source>
        <translation>die Suche ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>%1 rows are too many for one image; choose fewer machines, or PDF or SVG</source>
        <translation>%1 Zeilen sind zu viele für ein Bild; wählen Sie weniger Maschinen, oder PDF oder SVG</translation>
    </message>
    <message>
        <source>the chart would be cut into more than %1 stretches; put more time on a page, or choose a shorter period</source>
        <translation>das Diagramm zerfiele in mehr als %1 Abschnitte; wählen Sie mehr Zeit je Seite oder einen kürzeren Zeitraum</translation>
    </message>
    <message>
        <source>the name must end in one of %1</source>
        <translation>der Name braucht eine dieser Endungen: %1</translation>
    </message>
    <message>
        <source>there are no such pages; the last is page %1</source>
        <translation>diese Seiten gibt es nicht; die letzte ist Seite %1</translation>
    </message>
    <message>
        <source>the printer did not take the pages</source>
        <translation>der Drucker hat die Seiten nicht angenommen</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm:ss</source>
        <translation>ddd dd.MM.yyyy, HH:mm:ss</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm</source>
        <translation>ddd dd.MM.yyyy, HH:mm</translation>
    </message>
    <message>
        <source>, </source>
        <comment>between the parts of a place</comment>
        <translation>, </translation>
    </message>
    <message>
        <source>: </source>
        <comment>between a place and its problem</comment>
        <translation>: </translation>
    </message>
    <message>
        <source>population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>crossover</source>
        <translation>Kreuzungsrate</translation>
    </message>
    <message>
        <source>mutation</source>
        <translation>Mutationsrate</translation>
    </message>
    <message>
        <source>window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>attempts</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>fragment</source>
        <translation>Fragment</translation>
    </message>
    <message>
        <source>insertion</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>random_split</source>
        <translation>Zufällige Teilung</translation>
    </message>
    <message>
        <source>window_search</source>
        <translation>Fenstersuche</translation>
    </message>
    <message>
        <source>gene_bank</source>
        <translation>Genbank</translation>
    </message>
    <message>
        <source>reach</source>
        <translation>Reichweite</translation>
    </message>
    <message>
        <source>guided_machines</source>
        <translation>Gelenkte Maschinenwahl</translation>
    </message>
    <message>
        <source>best_of_family</source>
        <translation>Beste der Familie</translation>
    </message>
    <message>
        <source>four_mutations</source>
        <translation>Vier Mutationen</translation>
    </message>
    <message>
        <source>learning</source>
        <translation>Lernen</translation>
    </message>
    <message>
        <source>global_share</source>
        <translation>Anteil global</translation>
    </message>
    <message>
        <source>local_share</source>
        <translation>Anteil lokal</translation>
    </message>
    <message>
        <source>vsp_share</source>
        <translation>Anteil VSP</translation>
    </message>
    <message>
        <source>renewed_share</source>
        <translation>Anteil erneuert</translation>
    </message>
    <message>
        <source>patience</source>
        <translation>Geduld</translation>
    </message>
    <message>
        <source>cro</source>
        <translation>CRO</translation>
    </message>
    <message>
        <source>vsp</source>
        <translation>VSP</translation>
    </message>
    <message>
        <source>reinitialise</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Decode into idle time, as the papers do</source>
        <translation>In Leerzeiten dekodieren, wie in den Veröffentlichungen</translation>
    </message>
    <message>
        <source>least_mutation</source>
        <translation>Kleinste Mutationsrate</translation>
    </message>
    <message>
        <source>most_mutation</source>
        <translation>Größte Mutationsrate</translation>
    </message>
    <message>
        <source>tournament</source>
        <translation>Turniergröße</translation>
    </message>
    <message>
        <source>candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>destroyed</source>
        <translation>Herausgenommen</translation>
    </message>
    <message>
        <source>guided_start</source>
        <translation>Gelenkter Start</translation>
    </message>
    <message>
        <source>pairing</source>
        <translation>Paarung</translation>
    </message>
    <message>
        <source>adaptive_rate</source>
        <translation>Adaptive Rate</translation>
    </message>
    <message>
        <source>neighbourhood</source>
        <translation>Nachbarschaft</translation>
    </message>
    <message>
        <source>greedy</source>
        <translation>Greedy-Schritt</translation>
    </message>
    <message>
        <source>enumeration</source>
        <translation>Enumeration</translation>
    </message>
    <message>
        <source>First in, first out</source>
        <translation>Nach Ankunft (FIFO)</translation>
    </message>
    <message>
        <source>Shortest operation first</source>
        <translation>Kürzester Arbeitsgang zuerst</translation>
    </message>
    <message>
        <source>Earliest due date first</source>
        <translation>Frühester Liefertermin zuerst</translation>
    </message>
    <message>
        <source>Most work remaining first</source>
        <translation>Größte Restarbeit zuerst</translation>
    </message>
    <message>
        <source>&quot;%1&quot; becomes a machine of its own; is &quot;%2&quot; meant?</source>
        <translation>„%1“ wird eine eigene Maschine; ist „%2“ gemeint?</translation>
    </message>
    <message>
        <source>there are more than the limit of %1 choices of machine</source>
        <translation>die Grenze von %1 Maschinenalternativen ist überschritten</translation>
    </message>
    <message>
        <source>it is nested deeper than the limit of %L1 levels</source>
        <translation>die Verschachtelung überschreitet die Grenze von %L1 Ebenen</translation>
    </message>
    <message>
        <source>it has more than the limit of %L1 values</source>
        <translation>die Grenze von %L1 Werten ist überschritten</translation>
    </message>
    <message>
        <source>%L1 schedules of %L2 operations are above the limit of %L3 in all</source>
        <translation>%L1 Belegungen mit je %L2 Arbeitsgängen liegen über der Grenze von insgesamt %L3</translation>
    </message>
    <message>
        <source>%L1 runs are above the limit of %L2</source>
        <translation>%L1 Läufe liegen über der Grenze von %L2</translation>
    </message>
    <message>
        <source>it has more than the limit of %L1 columns</source>
        <translation>die Grenze von %L1 Spalten ist überschritten</translation>
    </message>
    <message>
        <source>repeating times for every machine of a work centre, or routings for every order, makes more than the limit of %L1 entries</source>
        <translation>werden Zeiten für jede Maschine eines Arbeitsplatzes oder Arbeitspläne für jeden Auftrag wiederholt, ist die Grenze von %L1 Einträgen überschritten</translation>
    </message>
    <message>
        <source>a text in it is longer than the limit of %1 MB</source>
        <translation>ein Text darin überschreitet die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>it has more than the limit of %L1 sheets</source>
        <translation>die Grenze von %L1 Blättern ist überschritten</translation>
    </message>
    <message>
        <source>a newer Gantry saved it, so it is left as it is; choose another name</source>
        <translation>die Datei stammt von einem neueren Gantry und bleibt daher unverändert; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>it would be larger than the limit of %1 MB, and could not be opened again; delete some runs or orders</source>
        <translation>die Datei würde die Grenze von %1 MB überschreiten und ließe sich nicht wieder öffnen; löschen Sie einige Läufe oder Aufträge</translation>
    </message>
    <message>
        <source>it could not be opened again: %1</source>
        <translation>die Datei ließe sich nicht wieder öffnen: %1</translation>
    </message>
    <message>
        <source>%L1 orders are above the limit of %L2</source>
        <translation>%L1 Aufträge liegen über der Grenze von %L2</translation>
    </message>
    <message>
        <source>%L1 choices of machine are above the limit of %L2</source>
        <translation>%L1 Maschinenalternativen liegen über der Grenze von %L2</translation>
    </message>
    <message>
        <source>the shifts of all machines make %L1 stretches of working time, which is above the limit of %L2</source>
        <translation>die Schichten aller Maschinen ergeben %L1 Arbeitszeitabschnitte; das liegt über der Grenze von %L2</translation>
    </message>
    <message>
        <source>the file goes on after its last job; its header announces %1</source>
        <translation>die Datei geht nach dem letzten Auftrag weiter; ihre Kopfzeile kündigt %1 an</translation>
    </message>
    <message>
        <source>its setup on %1 fits only if other work before it shortens the changeover, and none was found; lock that work too</source>
        <translation>das Rüsten auf %1 passt nur, wenn andere Arbeit davor das Umrüsten verkürzt, und es wurde keine gefunden; fixieren Sie auch diese Arbeit</translation>
    </message>
    <message>
        <source>a locked operation has the time for its changeover only with this one before it</source>
        <translation>einem fixierten Arbeitsgang bleibt die Zeit zum Umrüsten nur, wenn dieser davor läuft</translation>
    </message>
    <message>
        <source>the plan has no people or tools</source>
        <translation>der Plan hat keine Personen oder Werkzeuge</translation>
    </message>
    <message>
        <source>the plan has no people</source>
        <translation>der Plan hat keine Personen</translation>
    </message>
    <message>
        <source>other running work has its tools, so it goes on without</source>
        <translation>andere laufende Arbeit hat seine Werkzeuge, daher läuft er ohne sie weiter</translation>
    </message>
    <message>
        <source>must be above zero, but is %L1</source>
        <translation>muss größer als null sein, ist aber %L1</translation>
    </message>
    <message>
        <source>it is locked at %L1, but %2 has to wait for people or tools, and ends too late</source>
        <translation>er ist auf %L1 fixiert, aber %2 muss auf Personal oder Werkzeug warten und endet zu spät</translation>
    </message>
    <message>
        <source>it is locked at %L1, but there is no time for its setup before that</source>
        <translation>er ist auf %L1 fixiert, aber davor bleibt keine Zeit zum Rüsten</translation>
    </message>
    <message>
        <source>it is running, but finds no %1 to go on with</source>
        <translation>er läuft, kann aber ohne %1 nicht fortgesetzt werden</translation>
    </message>
    <message>
        <source>it is locked at %L1, but its setup needs %2, and finds no time before that</source>
        <translation>er ist auf %L1 fixiert, aber das Rüsten braucht %2 und findet davor keine Zeit</translation>
    </message>
    <message>
        <source>it is locked at %L1, but its setup needs %2, and finds no time beside the locked %3</source>
        <translation>er ist auf %L1 fixiert, aber das Rüsten braucht %2 und findet neben den Fixierungen von %3 keine Zeit</translation>
    </message>
    <message>
        <source>must be a whole number from 1 to %L1, but is %L2</source>
        <translation>muss eine ganze Zahl von 1 bis %L1 sein, ist aber %L2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; belongs to %2 too, but a person and a tool cannot share a skill</source>
        <translation>„%1“ gehört auch zu %2, aber eine Person und ein Werkzeug können nicht dieselbe Qualifikation haben</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a kind; use person or tool</source>
        <translation>„%1“ ist keine Art; verwenden Sie person oder tool</translation>
    </message>
    <message>
        <source>a skill is needed</source>
        <translation>eine Qualifikation fehlt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a phase; use setup, run or both</source>
        <translation>„%1“ ist keine Phase; verwenden Sie setup, run oder both</translation>
    </message>
    <message>
        <source>its share must be above 0 and at most 1, but is %L1</source>
        <translation>der Anteil muss größer als 0 und höchstens 1 sein, ist aber %L1</translation>
    </message>
    <message>
        <source>no person or tool has the skill &quot;%1&quot;</source>
        <translation>keine Person und kein Werkzeug hat die Qualifikation „%1“</translation>
    </message>
    <message>
        <source>%1 needs, with those of its machine, are above the limit of %2</source>
        <translation>%1 Bedarfe, mit denen der Maschine, liegen über der Grenze von %2</translation>
    </message>
    <message>
        <source>its tools can be chosen in more ways than the limit of %L1; list tools that are alike once, with a count</source>
        <translation>für seine Werkzeuge gibt es mehr Kombinationen als die Grenze von %L1; führen Sie gleiche Werkzeuge einmal mit einer Anzahl auf</translation>
    </message>
    <message>
        <source>it needs &quot;%1&quot;, but no person or tool has that skill</source>
        <translation>er braucht „%1“, aber keine Person und kein Werkzeug hat diese Qualifikation</translation>
    </message>
    <message>
        <source>it needs %L1 of &quot;%2&quot; at once, but the shop has %L3</source>
        <translation>er braucht %L1-mal „%2“ zugleich, aber der Betrieb hat %L3</translation>
    </message>
    <message>
        <source>it needs %1 at once, but too few have those skills</source>
        <translation>er braucht %1 zugleich, aber zu wenige haben diese Qualifikationen</translation>
    </message>
    <message>
        <source>it needs %1, but there are not enough hours in which they are there together while %2 is open</source>
        <translation>er braucht %1, aber es gibt zu wenig Zeit, in der alle zugleich da sind und %2 arbeitet</translation>
    </message>
    <message>
        <source>it names both a machine and a work centre; keep one</source>
        <translation>Maschine und Arbeitsplatzgruppe sind beide angegeben; behalten Sie eine Angabe</translation>
    </message>
    <message>
        <source>no machine is in the work centre &quot;%1&quot;</source>
        <translation>keine Maschine gehört zur Arbeitsplatzgruppe „%1“</translation>
    </message>
    <message>
        <source>the operation lists this work centre twice</source>
        <translation>der Arbeitsgang nennt diese Arbeitsplatzgruppe zweimal</translation>
    </message>
    <message>
        <source>people and tools</source>
        <translation>Personen und Werkzeuge</translation>
    </message>
    <message>
        <source>Item description</source>
        <translation>Artikelbezeichnung</translation>
    </message>
    <message>
        <source>Has this skill</source>
        <translation>Hat diese Qualifikation</translation>
    </message>
    <message>
        <source>Can set up</source>
        <translation>Kann rüsten</translation>
    </message>
    <message>
        <source>Tool or fixture</source>
        <translation>Werkzeug oder Vorrichtung</translation>
    </message>
    <message>
        <source>People and tools</source>
        <translation>Personen, Werkzeuge</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Absences</source>
        <translation>Abwesenheiten</translation>
    </message>
    <message>
        <source>tool %1</source>
        <translation>Werkzeug %1</translation>
    </message>
    <message>
        <source>person %1</source>
        <translation>Person %1</translation>
    </message>
    <message>
        <source>its formula gives no value (%1), so it counts as empty</source>
        <translation>die Formel liefert keinen Wert (%1); die Zelle gilt als leer</translation>
    </message>
    <message>
        <source>there are more than the limit of %1 people and tools</source>
        <translation>die Grenze von %1 Personen und Werkzeugen ist überschritten</translation>
    </message>
    <message>
        <source>this row names no person or tool, and is left out</source>
        <translation>diese Zeile nennt weder Person noch Werkzeug und entfällt</translation>
    </message>
    <message>
        <source>%1 is not a whole number from 1 to %2, so it counts as %3</source>
        <translation>%1 ist keine ganze Zahl von 1 bis %2; es gilt %3</translation>
    </message>
    <message>
        <source>%1 has the shift %2 already, and keeps it</source>
        <translation>%1 hat schon die Schicht %2 und behält sie</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a tick nor a level, so it counts as empty</source>
        <translation>„%1“ ist weder ein Kreuz noch eine Stufe; die Zelle gilt als leer</translation>
    </message>
    <message>
        <source>this row does not say who is absent or when, and is left out</source>
        <translation>diese Zeile sagt nicht, wer wann abwesend ist, und entfällt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as one skill; put commas between several</source>
        <translation>„%1“ wird als eine Qualifikation gelesen; trennen Sie mehrere durch Kommas</translation>
    </message>
    <message>
        <source>no hours are known for these shifts, so they do not limit anybody&apos;s work: %1</source>
        <translation>für diese Schichten sind keine Zeiten bekannt, daher schränken sie niemanden ein: %1</translation>
    </message>
    <message>
        <source>these are not in the list of people and tools, so their absences are left out: %1</source>
        <translation>diese stehen nicht in der Liste der Personen und Werkzeuge, daher entfallen ihre Abwesenheiten: %1</translation>
    </message>
    <message>
        <source>these tools are not listed, so one of each is added: %1</source>
        <translation>diese Werkzeuge stehen in keiner Liste und werden je einmal ergänzt: %1</translation>
    </message>
    <message>
        <source>nobody has these skills, so one person is added for each: %1</source>
        <translation>niemand hat diese Qualifikationen, daher wird je eine Person ergänzt: %1</translation>
    </message>
    <message>
        <source>nobody has these skills, so the work is planned without them: %1</source>
        <translation>niemand hat diese Qualifikationen, daher wird ohne sie geplant: %1</translation>
    </message>
    <message>
        <source>nobody can set up for these skills, so whoever has them does it: %1</source>
        <translation>für diese Qualifikationen kann niemand rüsten, daher rüstet, wer sie hat: %1</translation>
    </message>
    <message>
        <source>Setup between lots of one item</source>
        <translation>Rüsten zwischen Losen eines Artikels</translation>
    </message>
    <message>
        <source>is needed</source>
        <translation>ist nötig</translation>
    </message>
    <message>
        <source>is waived</source>
        <translation>entfällt</translation>
    </message>
    <message>
        <source>People who can set up</source>
        <translation>Personen, die rüsten können</translation>
    </message>
    <message>
        <source>do so within their skills</source>
        <translation>rüsten nur mit Qualifikation</translation>
    </message>
    <message>
        <source>do so for every skill</source>
        <translation>rüsten für jede Qualifikation</translation>
    </message>
    <message>
        <source>Skills named like machines</source>
        <translation>Qualifikationen mit Maschinennamen</translation>
    </message>
    <message>
        <source>are needed to work on them</source>
        <translation>sind dort zur Arbeit nötig</translation>
    </message>
    <message>
        <source>have no effect</source>
        <translation>haben keine Wirkung</translation>
    </message>
    <message>
        <source>Skills that nobody has</source>
        <translation>Qualifikationen, die niemand hat</translation>
    </message>
    <message>
        <source>are left out</source>
        <translation>entfallen</translation>
    </message>
    <message>
        <source>get one person each</source>
        <translation>erhalten je eine Person</translation>
    </message>
    <message>
        <source>this format has no people or tools, so they are left out</source>
        <translation>dieses Format kennt keine Personen und Werkzeuge; sie entfallen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a phase; use setup or run</source>
        <translation>„%1“ ist keine Phase; verwenden Sie setup oder run</translation>
    </message>
    <message>
        <source>it lists more than the limit of %1</source>
        <translation>die Liste ist länger als die Grenze von %1</translation>
    </message>
    <message>
        <source>the plan has no person or tool &quot;%1&quot;</source>
        <translation>der Plan hat keine Person und kein Werkzeug „%1“</translation>
    </message>
    <message>
        <source>%L1 people and tools are above the limit of %L2</source>
        <translation>%L1 Personen und Werkzeuge liegen über der Grenze von %L2</translation>
    </message>
    <message>
        <source>Person or tool</source>
        <translation>Person oder Werkzeug</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>Qualifikationen</translation>
    </message>
    <message>
        <source>skills</source>
        <translation>Qualifikationen</translation>
    </message>
    <message>
        <source>calendar</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>absences</source>
        <translation>Abwesenheiten</translation>
    </message>
    <message>
        <source>work centre</source>
        <translation>Arbeitsplatzgruppe</translation>
    </message>
    <message>
        <source>Speed factor</source>
        <translation>Geschwindigkeitsfaktor</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>needs</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Needs of option</source>
        <translation>Bedarf der Alternative</translation>
    </message>
    <message>
        <source>Run by</source>
        <translation>Bedient von</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>item</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Waive same item</source>
        <translation>Rüsten bei gleichem Artikel entfällt</translation>
    </message>
    <message>
        <source>several of its options are on %1, so &quot;option&quot; must say which</source>
        <translation>mehrere seiner Alternativen liegen auf %1, daher muss „option“ eine nennen</translation>
    </message>
    <message>
        <source>it has no option %1 on %2 that it can run with</source>
        <translation>er hat auf %2 keine verwendbare Alternative %1</translation>
    </message>
    <message>
        <source>it has stints, but needs nobody</source>
        <translation>er hat Einsätze, braucht aber niemanden</translation>
    </message>
    <message>
        <source>%1 has no working time left for it with its people and tools; add shifts or overtime</source>
        <translation>%1 hat dafür keine Arbeitszeit mit Personal und Werkzeug mehr; ergänzen Sie Schichten oder Mehrarbeit</translation>
    </message>
    <message>
        <source>it needs a setup on %1, for which the shop lacks the people or tools</source>
        <translation>er muss auf %1 gerüstet werden, wofür Personal oder Werkzeug fehlt</translation>
    </message>
    <message>
        <source>its work from %L1 does not have one person or tool for each need</source>
        <translation>sein Einsatz ab %L1 hat nicht für jeden Bedarf eine Person oder ein Werkzeug</translation>
    </message>
    <message>
        <source>its work from %L1 is given to somebody without the skill &quot;%2&quot;</source>
        <translation>sein Einsatz ab %L1 ist jemandem ohne die Qualifikation „%2“ zugeteilt</translation>
    </message>
    <message>
        <source>it is worked on at %L1, when %2 is closed</source>
        <translation>an ihm wird um %L1 gearbeitet, wenn %2 arbeitsfrei hat</translation>
    </message>
    <message>
        <source>it is worked on at %L1, when %2 is away</source>
        <translation>an ihm wird um %L1 gearbeitet, wenn %2 nicht da ist</translation>
    </message>
    <message>
        <source>it is put down at %L1, before anyone&apos;s hours end</source>
        <translation>er wird um %L1 unterbrochen, obwohl keine Arbeitszeit endet</translation>
    </message>
    <message>
        <source>its stints are out of order, or do not match its setup, start and end</source>
        <translation>seine Einsätze sind nicht der Reihe nach oder passen nicht zu Rüsten, Beginn und Ende</translation>
    </message>
    <message>
        <source>it changes a tool on the way</source>
        <translation>er wechselt unterwegs ein Werkzeug</translation>
    </message>
    <message>
        <source>it needs %1 at %L2, when %3 does too</source>
        <translation>er braucht %1 um %L2, zugleich mit %3</translation>
    </message>
    <message>
        <source>it has to wait for &quot;%1&quot;</source>
        <translation>er muss auf „%1“ warten</translation>
    </message>
    <message>
        <source>waited for &quot;%1&quot;</source>
        <translation>wartete auf „%1“</translation>
    </message>
    <message>
        <source>waited for %1 to come from %2</source>
        <translation>wartete, bis %1 von %2 kam</translation>
    </message>
    <message>
        <source>waited for %1</source>
        <translation>wartete auf %1</translation>
    </message>
    <message>
        <source>waited for &quot;%1&quot;, until %2 came from %3</source>
        <translation>wartete auf „%1“, bis %2 von %3 kam</translation>
    </message>
    <message>
        <source>waited for &quot;%1&quot;, until %2 was there</source>
        <translation>wartete auf „%1“, bis %2 da war</translation>
    </message>
    <message>
        <source>waiting for people</source>
        <translation>Warten auf Personal</translation>
    </message>
    <message>
        <source>waiting for a tool</source>
        <translation>Warten auf Werkzeug</translation>
    </message>
    <message>
        <source>it is locked at %L1 and needs %2, but finds nobody then</source>
        <translation>er ist auf %L1 fixiert und braucht %2, findet dann aber niemanden</translation>
    </message>
    <message>
        <source>it is locked at %L1 and needs %2, but no way was found to share them with the locked %3</source>
        <translation>er ist auf %L1 fixiert und braucht %2, aber es wurde keine Einteilung gefunden, die auch zu den Fixierungen von %3 passt</translation>
    </message>
    <message>
        <source>this is not a list of stints as Gantry writes it; empty the cell</source>
        <translation>das ist keine Liste von Einsätzen, wie Gantry sie schreibt; leeren Sie die Zelle</translation>
    </message>
    <message>
        <source>Locked work</source>
        <translation>Fixierte Einsätze</translation>
    </message>
    <message>
        <source>it starts on %1 together with %2, so they are one load and must end together</source>
        <translation>er beginnt auf %1 zusammen mit %2; beide sind also eine Charge und müssen zusammen enden</translation>
    </message>
    <message>
        <source>it is locked on %1 together with %2, but there is no room for it in that load</source>
        <translation>er ist auf %1 zusammen mit %2 fixiert, hat in dieser Charge aber keinen Platz</translation>
    </message>
    <message>
        <source>it is locked on %1 together with %2, but they are of different families</source>
        <translation>er ist auf %1 zusammen mit %2 fixiert, gehört aber zu einer anderen Rüstfamilie</translation>
    </message>
    <message>
        <source>it is locked at %L1 and must run without a pause, but %2 closes at %L3</source>
        <translation>er ist auf %L1 fixiert und muss ohne Pause laufen, aber %2 schließt um %L3</translation>
    </message>
    <message>
        <source>it is locked at %L1, but would run out of pieces, since the last arrives from %2 only at %L3</source>
        <translation>er ist auf %L1 fixiert, aber die Teile würden ausgehen, weil das letzte von %2 erst um %L3 ankommt</translation>
    </message>
    <message>
        <source>its setup of %L1 on %2 needs the part, which is there only at %L3</source>
        <translation>sein Rüsten von %L1 auf %2 braucht das Teil, das erst um %L3 da ist</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a kind; use single, batch or unlimited</source>
        <translation>„%1“ ist keine Art; verwenden Sie single, batch oder unlimited</translation>
    </message>
    <message>
        <source>a batch machine needs a capacity</source>
        <translation>eine Chargenmaschine braucht eine Kapazität</translation>
    </message>
    <message>
        <source>only a batch machine has loads, so this has no effect</source>
        <translation>nur eine Chargenmaschine hat Chargen, daher hat dies keine Wirkung</translation>
    </message>
    <message>
        <source>it should run without a pause, but is interrupted on %1 and ends only at %L2; check the part</source>
        <translation>er sollte ohne Pause laufen, wird aber auf %1 unterbrochen und endet erst um %L2; prüfen Sie das Teil</translation>
    </message>
    <message>
        <source>it is locked at %L1, but would run out of pieces from %2</source>
        <translation>er ist auf %L1 fixiert, aber die Teile von %2 würden ausgehen</translation>
    </message>
    <message>
        <source>it is locked at %L1 and must run without a pause, but does not have %2 for that long</source>
        <translation>er ist auf %L1 fixiert und muss ohne Pause laufen, hat %2 aber nicht so lange</translation>
    </message>
    <message>
        <source>%1 is unlimited, so it has no changeovers</source>
        <translation>%1 ist unbegrenzt und hat daher keine Umrüstzeiten</translation>
    </message>
    <message>
        <source>it must run on %1 without a pause, but never has %2 for that long</source>
        <translation>er muss auf %1 ohne Pause laufen, hat %2 aber nie so lange</translation>
    </message>
    <message>
        <source>%1 is a batch machine, so only the machine itself can have needs</source>
        <translation>%1 ist eine Chargenmaschine, daher kann nur die Maschine selbst einen Bedarf haben</translation>
    </message>
    <message>
        <source>it takes %L1, but a load of %2 holds at most %L3; split the order into lots</source>
        <translation>er belegt %L1, aber eine Charge von %2 fasst höchstens %L3; teilen Sie den Auftrag in Lose</translation>
    </message>
    <message>
        <source>it must run without a pause, but no shift of %1 is long enough; add overtime, or split the order into lots</source>
        <translation>er muss ohne Pause laufen, aber keine Schicht von %1 ist lang genug; fügen Sie Überstunden hinzu oder teilen Sie den Auftrag in Lose</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Lieferant</translation>
    </message>
    <message>
        <source>Time at supplier</source>
        <translation>Zeit beim Lieferanten</translation>
    </message>
    <message>
        <source>%1 works in the shop too, so its times at a supplier are left out</source>
        <translation>%1 arbeitet auch im eigenen Betrieb; die Zeiten beim Lieferanten werden übergangen</translation>
    </message>
    <message>
        <source>%1, so the cell is left out</source>
        <translation>%1; die Zelle wird übergangen</translation>
    </message>
    <message>
        <source>%1 takes one operation at a time; to run loads, it needs a column that is imported as “Capacity per load”</source>
        <translation>%1 bearbeitet die Arbeitsgänge einzeln; für Chargen muss eine Spalte als „Kapazität je Charge“ importiert werden</translation>
    </message>
    <message>
        <source>%1 becomes a batch machine, with room for %L2 in a load</source>
        <translation>%1 wird eine Chargenmaschine mit Platz für %L2 je Charge</translation>
    </message>
    <message>
        <source>%1 becomes outside work, which takes any number of orders at once</source>
        <translation>%1 wird Fremdbearbeitung und nimmt beliebig viele Aufträge zugleich an</translation>
    </message>
    <message>
        <source>Outside work</source>
        <translation>Fremdbearbeitung</translation>
    </message>
    <message>
        <source>%1 (outside)</source>
        <translation>%1 (extern)</translation>
    </message>
    <message>
        <source>this step has no machine, so it goes to &quot;%1&quot;, which takes any number of orders at once and works every day</source>
        <translation>dieser Arbeitsgang hat keine Maschine und geht an „%1“; dort laufen beliebig viele Aufträge zugleich, an jedem Tag</translation>
    </message>
    <message>
        <source>this step has no machine, so it goes to &quot;%1&quot;, which takes any number of orders at once and works from Monday to Friday</source>
        <translation>dieser Arbeitsgang hat keine Maschine und geht an „%1“; dort laufen beliebig viele Aufträge zugleich, von Montag bis Freitag</translation>
    </message>
    <message>
        <source>Suppliers work</source>
        <translation>Lieferanten arbeiten</translation>
    </message>
    <message>
        <source>Monday to Friday</source>
        <translation>Montag bis Freitag</translation>
    </message>
    <message>
        <source>every day</source>
        <translation>jeden Tag</translation>
    </message>
    <message>
        <source>this format has no batch machines, outside work, transfer lots or work without a pause, so every machine takes one whole operation at a time</source>
        <translation>dieses Format kennt keine Chargenmaschinen, Fremdbearbeitung, Transportlose und Arbeit ohne Pause; jede Maschine bearbeitet ganze Arbeitsgänge einzeln</translation>
    </message>
    <message>
        <source>Machine kind</source>
        <translation>Maschinenart</translation>
    </message>
    <message>
        <source>Capacity per load</source>
        <translation>Kapazität je Charge</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>No pause on machine</source>
        <translation>Maschine ohne Pause</translation>
    </message>
    <message>
        <source>Setup needs part</source>
        <translation>Rüsten braucht Teil</translation>
    </message>
    <message>
        <source>Operation release</source>
        <translation>Materialtermin</translation>
    </message>
    <message>
        <source>Transfer lot</source>
        <translation>Transportlos</translation>
    </message>
    <message>
        <source>Size per piece</source>
        <translation>Größe je Stück</translation>
    </message>
    <message>
        <source>No pause</source>
        <translation>Ohne Pause</translation>
    </message>
    <message>
        <source>Lot of</source>
        <translation>Los von</translation>
    </message>
    <message>
        <source>lots</source>
        <translation>Lose</translation>
    </message>
    <message>
        <source>%1 has no time left in which it could run without a pause; add shifts or overtime</source>
        <translation>%1 hat keine Zeit mehr, in der er ohne Pause laufen könnte; fügen Sie Schichten oder Überstunden hinzu</translation>
    </message>
    <message>
        <source>it is in one load with %1, but has other stints</source>
        <translation>er ist in einer Charge mit %1, hat aber andere Einsätze</translation>
    </message>
    <message>
        <source>it is in one load with %1, which is of another family</source>
        <translation>er ist in einer Charge mit %1, der zu einer anderen Rüstfamilie gehört</translation>
    </message>
    <message>
        <source>%1 has no room for it in the load of %2</source>
        <translation>%1 hat in der Charge von %2 keinen Platz für ihn</translation>
    </message>
    <message>
        <source>it must run without a pause</source>
        <translation>er muss ohne Pause laufen</translation>
    </message>
    <message>
        <source>it starts at %L1, before the first pieces arrive from %2</source>
        <translation>er beginnt um %L1, bevor die ersten Teile von %2 ankommen</translation>
    </message>
    <message>
        <source>it runs out of pieces, since the last arrives from %1 only at %L2</source>
        <translation>ihm gehen die Teile aus, weil das letzte von %1 erst um %L2 ankommt</translation>
    </message>
    <message>
        <source>that load is locked, and would have to wait for it or take longer</source>
        <translation>diese Charge ist fixiert und müsste auf ihn warten oder länger dauern</translation>
    </message>
    <message>
        <source>that load cannot wait for it</source>
        <translation>diese Charge kann nicht auf ihn warten</translation>
    </message>
    <message>
        <source>the load waits for its part</source>
        <translation>die Charge wartet auf sein Teil</translation>
    </message>
    <message>
        <source>it must run without a pause, and %1 closes too soon</source>
        <translation>er muss ohne Pause laufen, und %1 schließt zu früh</translation>
    </message>
    <message>
        <source>its setup has to wait for the part</source>
        <translation>sein Rüsten muss auf das Teil warten</translation>
    </message>
    <message>
        <source>it has to wait for its own release</source>
        <translation>er muss auf seine eigene Freigabe warten</translation>
    </message>
    <message>
        <source>%1 is not a batch machine</source>
        <translation>%1 ist keine Chargenmaschine</translation>
    </message>
    <message>
        <source>that load is of another family</source>
        <translation>diese Charge gehört zu einer anderen Rüstfamilie</translation>
    </message>
    <message>
        <source>together they take %L1, but a load of %2 holds %L3</source>
        <translation>zusammen belegen sie %L1, aber eine Charge von %2 fasst %L3</translation>
    </message>
    <message>
        <source>%1 has to wait for the part from %2</source>
        <translation>%1 muss auf das Teil von %2 warten</translation>
    </message>
    <message>
        <source>that load is on another machine</source>
        <translation>diese Charge ist auf einer anderen Maschine</translation>
    </message>
    <message>
        <source>that load has begun</source>
        <translation>diese Charge hat schon begonnen</translation>
    </message>
    <message>
        <source>waiting for material</source>
        <translation>Warten auf Material</translation>
    </message>
    <message>
        <source>waiting for the rest of its load</source>
        <translation>Warten auf den Rest der Charge</translation>
    </message>
    <message>
        <source>waiting for time to run without a pause</source>
        <translation>Warten auf Zeit für einen Lauf ohne Pause</translation>
    </message>
    <message>
        <source>it is in a load whose start is locked</source>
        <translation>er ist in einer Charge, deren Beginn fixiert ist</translation>
    </message>
    <message>
        <source>waited for its own release</source>
        <translation>wartete auf seine eigene Freigabe</translation>
    </message>
    <message>
        <source>waited for %1, which is in the same load</source>
        <translation>wartete auf %1 in derselben Charge</translation>
    </message>
    <message>
        <source>waited until it could run on %1 without a pause</source>
        <translation>wartete, bis er auf %1 ohne Pause laufen konnte</translation>
    </message>
    <message>
        <source>waited for the first pieces from %1</source>
        <translation>wartete auf die ersten Teile von %1</translation>
    </message>
    <message>
        <source>would run out of pieces from %1 if it started sooner</source>
        <translation>hätte bei früherem Beginn nicht genug Teile von %1</translation>
    </message>
    <message>
        <source>order %1 and its %L2 lots</source>
        <translation>Auftrag %1 mit seinen %L2 Losen</translation>
    </message>
    <message>
        <source>there is no other lot to join it with</source>
        <translation>es gibt kein anderes Los zum Zusammenführen</translation>
    </message>
    <message>
        <source>together they are too large for a load</source>
        <translation>zusammen sind sie zu groß für eine Charge</translation>
    </message>
    <message>
        <source>%1 has no operation left that has not begun</source>
        <translation>%1 hat keinen Arbeitsgang mehr, der noch nicht begonnen hat</translation>
    </message>
    <message>
        <source>operation %1 is not the same in %2 and %3</source>
        <translation>Arbeitsgang %1 ist in %2 und %3 nicht gleich</translation>
    </message>
    <message>
        <source>%1 and %2 differ in their item or family</source>
        <translation>%1 und %2 unterscheiden sich in Artikel oder Rüstfamilie</translation>
    </message>
    <message>
        <source>%1 and %2 are not lots of one order</source>
        <translation>%1 und %2 sind keine Lose desselben Auftrags</translation>
    </message>
    <message>
        <source>what is done cannot be negative, and must be less than the whole</source>
        <translation>das Fertige darf nicht negativ sein und muss weniger als das Ganze sein</translation>
    </message>
    <message>
        <source>pieces are still coming from %1</source>
        <translation>von %1 kommen noch Teile</translation>
    </message>
    <message>
        <source>%1 has begun, so some pieces must be done</source>
        <translation>%1 hat begonnen, also müssen einige Teile fertig sein</translation>
    </message>
    <message>
        <source>its routing has no other machine</source>
        <translation>sein Arbeitsplan hat keine andere Maschine</translation>
    </message>
    <message>
        <source>it is not running then</source>
        <translation>er läuft zu dieser Zeit nicht</translation>
    </message>
    <message>
        <source>the number of lots must be a whole number from 2 to %L1</source>
        <translation>die Anzahl der Lose muss eine ganze Zahl von 2 bis %L1 sein</translation>
    </message>
    <message>
        <source>its last operation has begun</source>
        <translation>sein letzter Arbeitsgang hat begonnen</translation>
    </message>
    <message>
        <source>its quantity is %L1</source>
        <translation>seine Menge ist %L1</translation>
    </message>
    <message>
        <source>each lot needs a quantity above zero</source>
        <translation>jedes Los braucht eine Menge über null</translation>
    </message>
    <message>
        <source>the lots add up to %L1, but its quantity is %L2</source>
        <translation>die Lose ergeben zusammen %L1, seine Menge ist aber %L2</translation>
    </message>
    <message>
        <source>Schedules that the search breeds from; 0 follows the time allowed</source>
        <translation>Belegungen, aus denen die Suche kreuzt; 0 richtet sich nach der Suchzeit</translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>Synthetic machine shop, %1 orders</source>
        <translation>Synthetische Fertigung, %1 Aufträge</translation>
    </message>
    <message>
        <source>Saw %1</source>
        <translation>Säge %1</translation>
    </message>
    <message>
        <source>Saw</source>
        <translation>Sägen</translation>
    </message>
    <message>
        <source>Lathe %1</source>
        <translation>Drehbank %1</translation>
    </message>
    <message>
        <source>Lathe</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Mill %1</source>
        <translation>Fräse %1</translation>
    </message>
    <message>
        <source>Mill</source>
        <translation>Fräsen</translation>
    </message>
    <message>
        <source>Grinder %1</source>
        <translation>Schleifer %1</translation>
    </message>
    <message>
        <source>Grinder</source>
        <translation>Schleifen</translation>
    </message>
    <message>
        <source>Paint %1</source>
        <translation>Lackierung %1</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Lackieren</translation>
    </message>
    <message>
        <source>Bench %1</source>
        <translation>Werkbank %1</translation>
    </message>
    <message>
        <source>Bench</source>
        <translation>Montieren</translation>
    </message>
    <message>
        <source>day</source>
        <translation>Tagschicht</translation>
    </message>
    <message>
        <source>two-shift</source>
        <translation>Zweischicht</translation>
    </message>
    <message>
        <source>three-shift</source>
        <translation>Dreischicht</translation>
    </message>
    <message>
        <source>aluminium</source>
        <translation>Aluminium</translation>
    </message>
    <message>
        <source>brass</source>
        <translation>Messing</translation>
    </message>
    <message>
        <source>steel</source>
        <translation>Stahl</translation>
    </message>
    <message>
        <source>black</source>
        <translation>Schwarz</translation>
    </message>
    <message>
        <source>red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>white</source>
        <translation>Weiß</translation>
    </message>
    <message>
        <source>yellow</source>
        <translation>Gelb</translation>
    </message>
    <message>
        <source>Setter early %1</source>
        <translation>Einrichter früh %1</translation>
    </message>
    <message>
        <source>Setter late %1</source>
        <translation>Einrichter spät %1</translation>
    </message>
    <message>
        <source>Machinist early %1</source>
        <translation>Zerspaner früh %1</translation>
    </message>
    <message>
        <source>Machinist late %1</source>
        <translation>Zerspaner spät %1</translation>
    </message>
    <message>
        <source>Machinist night %1</source>
        <translation>Zerspaner Nacht %1</translation>
    </message>
    <message>
        <source>Helper day %1</source>
        <translation>Helfer Tag %1</translation>
    </message>
    <message>
        <source>Fixture %1</source>
        <translation>Vorrichtung %1</translation>
    </message>
    <message>
        <source>set</source>
        <translation>einrichten</translation>
    </message>
    <message>
        <source>machine</source>
        <translation>zerspanen</translation>
    </message>
    <message>
        <source>handle</source>
        <translation>handhaben</translation>
    </message>
    <message>
        <source>grind</source>
        <translation>schleifen</translation>
    </message>
    <message>
        <source>Customer %1</source>
        <translation>Kunde %1</translation>
    </message>
    <message>
        <source>early</source>
        <translation>Frühschicht</translation>
    </message>
    <message>
        <source>late</source>
        <translation>Spätschicht</translation>
    </message>
    <message>
        <source>night</source>
        <translation>Nachtschicht</translation>
    </message>
    <message>
        <source>Oven %1</source>
        <translation>Ofen %1</translation>
    </message>
    <message>
        <source>Oven</source>
        <translation>Ofen</translation>
    </message>
    <message>
        <source>Harden</source>
        <translation>Härten</translation>
    </message>
    <message>
        <source>Plater</source>
        <translation>Galvanik</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Galvanisieren</translation>
    </message>
    <message>
        <source>Synthetic shop floor, %1 orders</source>
        <translation>Synthetische Werkstatt, %1 Aufträge</translation>
    </message>
    <message>
        <source>office</source>
        <translation>Büro</translation>
    </message>
    <message>
        <source>cycle %1</source>
        <translation>Zyklus %1</translation>
    </message>
</context>
<context>
    <name>ExportFormat</name>
    <message>
        <source>Pages as PDF</source>
        <translation>Seiten als PDF</translation>
    </message>
    <message>
        <source>Chart as SVG</source>
        <translation>Diagramm als SVG</translation>
    </message>
    <message>
        <source>Chart as PNG</source>
        <translation>Diagramm als PNG</translation>
    </message>
    <message>
        <source>Operations as CSV</source>
        <translation>Arbeitsgänge als CSV</translation>
    </message>
    <message>
        <source>Schedule as Excel Workbook</source>
        <translation>Belegung als Excel-Arbeitsmappe</translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>calendar</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>calendars</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>changeovers</source>
        <translation>Umrüstzeiten</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>end</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>family</source>
        <translation>Rüstfamilie</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>lock</source>
        <translation>Fixierung</translation>
    </message>
    <message>
        <source>machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>now</source>
        <translation>Aktuelle Zeit</translation>
    </message>
    <message>
        <source>operations</source>
        <translation>Arbeitsgänge</translation>
    </message>
    <message>
        <source>overtime</source>
        <translation>Mehrarbeit</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>setup</source>
        <translation>Rüsten</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>transport</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>Gewichtung</translation>
    </message>
    <message>
        <source>progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>orders to wait for</source>
        <translation>Vorgängeraufträge</translation>
    </message>
    <message>
        <source>closed period</source>
        <translation>freie Tage</translation>
    </message>
    <message>
        <source>downtime</source>
        <translation>Stillstand</translation>
    </message>
    <message>
        <source>due date</source>
        <translation>Liefertermin</translation>
    </message>
    <message>
        <source>number or name</source>
        <translation>Nummer oder Name</translation>
    </message>
    <message>
        <source>orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>time per piece</source>
        <translation>Zeit je Stück</translation>
    </message>
    <message>
        <source>shift</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>wait after</source>
        <translation>Liegezeit</translation>
    </message>
    <message>
        <source>time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>work centre</source>
        <translation>Arbeitsplatzgruppe</translation>
    </message>
    <message>
        <source>count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>item</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>needs</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>people and tools</source>
        <translation>Personen und Werkzeuge</translation>
    </message>
    <message>
        <source>share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>skill</source>
        <translation>Qualifikation</translation>
    </message>
    <message>
        <source>skills</source>
        <translation>Qualifikationen</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
</context>
<context>
    <name>gantry::AdvancedDialog</name>
    <message>
        <source>No limit</source>
        <translation>Keine Grenze</translation>
    </message>
    <message>
        <source>One for each core</source>
        <translation>Einer je Kern</translation>
    </message>
    <message>
        <source>Advanced Settings</source>
        <translation>Erweiterte Einstellungen</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>&amp;Goal</source>
        <translation>&amp;Ziel</translation>
    </message>
    <message>
        <source>Traded &amp;off against</source>
        <translation>Abwägen &amp;gegen</translation>
    </message>
    <message>
        <source>A&amp;nd against</source>
        <translation>&amp;Und gegen</translation>
    </message>
    <message>
        <source>&amp;Algorithm</source>
        <translation>&amp;Algorithmus</translation>
    </message>
    <message>
        <source>G&amp;enerations</source>
        <translation>G&amp;enerationen</translation>
    </message>
    <message>
        <source>&amp;Threads</source>
        <translation>&amp;Threads</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>&amp;Startwert</translation>
    </message>
    <message>
        <source>Not possible: %1</source>
        <translation>Nicht möglich: %1</translation>
    </message>
</context>
<context>
    <name>gantry::Autosave</name>
    <message>
        <source>%1 cannot be written to</source>
        <translation>In %1 lässt sich nicht schreiben</translation>
    </message>
</context>
<context>
    <name>gantry::BottomPane</name>
    <message>
        <source>The plan has no problems.</source>
        <translation>Der Plan hat keine Probleme.</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Konvergenz</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Problems (%L1)</source>
        <translation>Probleme (%L1)</translation>
    </message>
    <message>
        <source>Bottom pane</source>
        <translation>Unterer Bereich</translation>
    </message>
</context>
<context>
    <name>gantry::BoxPlot</name>
    <message>
        <source>Box plots of the trials</source>
        <translation>Boxplots der Versuche</translation>
    </message>
    <message>
        <source>A box holds the middle half of the trials, and its line is their median. Each dot is a trial. The dashed line is what gaps are taken from.</source>
        <translation>Ein Kasten umfasst die mittlere Hälfte der Versuche, seine Linie ist ihr Median. Jeder Punkt ist ein Versuch. Abstände beziehen sich auf die gestrichelte Linie.</translation>
    </message>
    <message>
        <source>%1, less is better</source>
        <translation>%1, weniger ist besser</translation>
    </message>
</context>
<context>
    <name>gantry::CellsModel</name>
    <message>
        <source>Import as</source>
        <translation>Importieren als</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
</context>
<context>
    <name>gantry::ChangeDialog</name>
    <message>
        <source>This cannot be left empty.</source>
        <translation>Das darf nicht leer bleiben.</translation>
    </message>
    <message>
        <source>That is before the plan&apos;s start.</source>
        <translation>Das liegt vor dem Planbeginn.</translation>
    </message>
    <message>
        <source>That cannot be negative.</source>
        <translation>Das darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>&amp;Machine</source>
        <translation>&amp;Maschine</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Nothing moves.</source>
        <translation>Nichts verschiebt sich.</translation>
    </message>
</context>
<context>
    <name>gantry::ChoicePane</name>
    <message>
        <source>Chart of the selected trade-off</source>
        <translation>Diagramm des gewählten Kompromisses</translation>
    </message>
    <message>
        <source>Choose a point to see its schedule here.</source>
        <translation>Wählen Sie einen Punkt, um hier seine Belegung zu sehen.</translation>
    </message>
    <message>
        <source>Stop and Use This Schedule</source>
        <translation>Anhalten und Belegung übernehmen</translation>
    </message>
    <message>
        <source>Go to Schedule</source>
        <translation>Zur Belegung</translation>
    </message>
    <message>
        <source>Use This Schedule</source>
        <translation>Belegung übernehmen</translation>
    </message>
    <message>
        <source>No schedule is selected</source>
        <translation>Keine Belegung gewählt</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>This is the current schedule.</source>
        <translation>Das ist die aktuelle Belegung.</translation>
    </message>
    <message>
        <source>There is no current schedule to compare it with.</source>
        <translation>Es gibt keine aktuelle Belegung zum Vergleich.</translation>
    </message>
    <message>
        <source>The same as the current schedule in these goals.</source>
        <translation>In diesen Zielen wie die aktuelle Belegung.</translation>
    </message>
    <message>
        <source>Against the current schedule: %1</source>
        <translation>Gegenüber der aktuellen: %1</translation>
    </message>
    <message>
        <source>Show it on the Schedule page</source>
        <translation>Auf der Seite „Belegung“ anzeigen</translation>
    </message>
    <message>
        <source>Make it the schedule that the Schedule page shows, and that is printed</source>
        <translation>Diese Belegung auf der Seite „Belegung“ anzeigen und beim Drucken verwenden</translation>
    </message>
</context>
<context>
    <name>gantry::ColumnsPage</name>
    <message>
        <source>The file&apos;s cells</source>
        <translation>Die Zellen der Datei</translation>
    </message>
    <message>
        <source>&amp;Guess Again</source>
        <translation>&amp;Neu erkennen</translation>
    </message>
    <message>
        <source>This &amp;sheet holds</source>
        <translation>Dieses &amp;Blatt enthält</translation>
    </message>
    <message>
        <source>&amp;Headers are in row</source>
        <translation>Über&amp;schriften in Zeile</translation>
    </message>
    <message>
        <source>Import column %1 as</source>
        <translation>Spalte %1 importieren als</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Einheit der Spalte %1</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>keine Einheit</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Blätter</translation>
    </message>
    <message>
        <source>&amp;Read Again</source>
        <translation>Neu &amp;lesen</translation>
    </message>
    <message>
        <source>Read the file again after you have changed it. What you have typed into cells here is dropped.</source>
        <translation>Die Datei neu lesen, nachdem Sie sie geändert haben. Was Sie hier in Zellen eingegeben haben, geht verloren.</translation>
    </message>
    <message>
        <source>Drop what you have chosen, now or in an earlier import</source>
        <translation>Verwerfen, was Sie jetzt oder bei einem früheren Import gewählt haben</translation>
    </message>
</context>
<context>
    <name>gantry::ComparePage</name>
    <message>
        <source>Mark what moved</source>
        <translation>Verschobenes markieren</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Runs that were optimised have a curve here. These were made by hand.</source>
        <translation>Optimierte Läufe haben hier eine Kurve. Diese wurden manuell erstellt.</translation>
    </message>
    <message>
        <source>Late or on time</source>
        <translation>Verspätet oder pünktlich</translation>
    </message>
    <message>
        <source>No order became late or on time.</source>
        <translation>Kein Auftrag ist neu verspätet oder neu pünktlich.</translation>
    </message>
    <message>
        <source>Moved operations</source>
        <translation>Verschobene Arbeitsgänge</translation>
    </message>
    <message>
        <source>No operation moved.</source>
        <translation>Kein Arbeitsgang wurde verschoben.</translation>
    </message>
    <message>
        <source>Plan changes</source>
        <translation>Planänderungen</translation>
    </message>
    <message>
        <source>These runs solved the same plan.</source>
        <translation>Diese Läufe beruhen auf demselben Plan.</translation>
    </message>
    <message>
        <source>Export as PDF…</source>
        <translation>Als PDF exportieren…</translation>
    </message>
    <message>
        <source>Marks the operations that have another machine or start than in the first run</source>
        <translation>Markiert Arbeitsgänge mit anderer Maschine oder anderem Beginn als im ersten Lauf</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Fit to Window</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Konvergenz</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>Two to four runs can be compared here.
Optimise twice, with another goal or after a change to the plan, such as overtime or another machine.</source>
        <translation>Hier lassen sich zwei bis vier Läufe vergleichen.
Optimieren Sie zweimal, mit einem anderen Ziel oder nach einer Planänderung wie Mehrarbeit oder einer weiteren Maschine.</translation>
    </message>
    <message>
        <source>Export Comparison</source>
        <translation>Vergleich exportieren</translation>
    </message>
    <message>
        <source>%1 comparison</source>
        <translation>%1 Vergleich</translation>
    </message>
    <message>
        <source>Save all that these tabs show</source>
        <translation>Den Inhalt aller dieser Register speichern</translation>
    </message>
</context>
<context>
    <name>gantry::ConvergencePlot</name>
    <message>
        <source>Convergence</source>
        <translation>Konvergenz</translation>
    </message>
    <message>
        <source>Seconds of search</source>
        <translation>Suchzeit in Sekunden</translation>
    </message>
    <message>
        <source>%1 (right axis)</source>
        <translation>%1 (rechte Achse)</translation>
    </message>
    <message>
        <source>While you optimise, a curve here shows how the schedule improves.</source>
        <translation>Beim Optimieren zeigt hier eine Kurve, wie die Belegung besser wird.</translation>
    </message>
</context>
<context>
    <name>gantry::DetailsPane</name>
    <message>
        <source>Click an operation in the chart to see its details.</source>
        <translation>Klicken Sie im Diagramm auf einen Arbeitsgang, um seine Details zu sehen.</translation>
    </message>
</context>
<context>
    <name>gantry::Document</name>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Neuer Plan</translation>
    </message>
</context>
<context>
    <name>gantry::DragOverlay</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>gantry::DragTool</name>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Work cannot be dragged to a person or a tool: Gantry takes whoever has the skill and is free. Drag it along its row to change the time, or add an absence.</source>
        <translation>Arbeit lässt sich nicht auf eine Person oder ein Werkzeug ziehen: Gantry nimmt, wer die Qualifikation hat und frei ist. Ziehen Sie sie in ihrer Zeile, um die Zeit zu ändern, oder tragen Sie eine Abwesenheit ein.</translation>
    </message>
    <message>
        <source>For a load of its own, drop it before or behind this one.</source>
        <translation>Für eine eigene Charge davor oder dahinter ablegen.</translation>
    </message>
</context>
<context>
    <name>gantry::ExperimentForm</name>
    <message>
        <source>Algorithms</source>
        <translation>Algorithmen</translation>
    </message>
    <message>
        <source>A rule leaves nothing to chance, so it has one trial.</source>
        <translation>Eine Regel überlässt nichts dem Zufall und hat daher nur einen Versuch.</translation>
    </message>
    <message>
        <source>How often each algorithm runs, each time with other random numbers</source>
        <translation>Wie oft jeder Algorithmus läuft, jedes Mal mit anderen Zufallszahlen</translation>
    </message>
    <message>
        <source>Limit of each trial</source>
        <translation>Grenze jedes Versuchs</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>generations</source>
        <translation>Generationen</translation>
    </message>
    <message>
        <source>evaluations</source>
        <translation>Bewertungen</translation>
    </message>
    <message>
        <source>Kind of limit</source>
        <translation>Art der Grenze</translation>
    </message>
    <message>
        <source>With one thread, and a limit that is not a time, an experiment can be repeated exactly</source>
        <translation>Mit einem Thread und einer Grenze, die keine Zeit ist, lässt sich ein Experiment exakt wiederholen</translation>
    </message>
    <message>
        <source>the best found</source>
        <translation>bestes Ergebnis</translation>
    </message>
    <message>
        <source>Type the best known value, if there is one</source>
        <translation>Geben Sie den besten bekannten Wert ein, falls es einen gibt</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Startwerte</translation>
    </message>
    <message>
        <source>Each trial</source>
        <translation>Je Versuch</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>Gap to</source>
        <translation>Abstand zu</translation>
    </message>
</context>
<context>
    <name>gantry::ExperimentsPage</name>
    <message>
        <source>Keep Best as a Run</source>
        <translation>Bestes als Lauf behalten</translation>
    </message>
    <message>
        <source>Add the selected algorithm&apos;s best schedule to the runs, and show it</source>
        <translation>Die beste Belegung des gewählten Algorithmus zu den Läufen hinzufügen und anzeigen</translation>
    </message>
    <message>
        <source>Progress of the experiment</source>
        <translation>Fortschritt des Experiments</translation>
    </message>
    <message>
        <source>Export Results</source>
        <translation>Ergebnisse exportieren</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Table as CSV</source>
        <translation>Tabelle als CSV</translation>
    </message>
    <message>
        <source>%1 experiment</source>
        <translation>%1 Experiment</translation>
    </message>
    <message>
        <source>Every Trial as CSV</source>
        <translation>Alle Versuche als CSV</translation>
    </message>
    <message>
        <source>%1 trials</source>
        <translation>%1 Versuche</translation>
    </message>
    <message>
        <source>Best of %1</source>
        <translation>Bestes von %1</translation>
    </message>
    <message>
        <source>Cancel Experiment</source>
        <translation>Experiment abbrechen</translation>
    </message>
    <message>
        <source>Start Experiment</source>
        <translation>Experiment starten</translation>
    </message>
    <message>
        <source>The plan has errors, which are listed under Problems on the Plan page.</source>
        <translation>Der Plan hat Fehler; sie stehen auf der Seite „Plan“ unter „Probleme“.</translation>
    </message>
    <message>
        <source>A run is sharing the processor, so trials get less done in their time.</source>
        <translation>Ein Lauf teilt sich den Prozessor; die Versuche schaffen in ihrer Zeit daher weniger.</translation>
    </message>
    <message>
        <source>A run shared the processor with some trials, so their times are not comparable.</source>
        <translation>Ein Lauf hat sich den Prozessor mit einigen Versuchen geteilt; ihre Zeiten sind nicht vergleichbar.</translation>
    </message>
    <message>
        <source>The plan has changed. These results are for the plan as it was.</source>
        <translation>Der Plan hat sich geändert. Diese Ergebnisse gelten für den früheren Plan.</translation>
    </message>
    <message>
        <source>Save the figures as a file</source>
        <translation>Die Zahlen als Datei speichern</translation>
    </message>
</context>
<context>
    <name>gantry::ExportCommands</name>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;Copy Chart</source>
        <translation>Diagramm &amp;kopieren</translation>
    </message>
    <message>
        <source>Copy the stretch of time that the chart shows, as a picture</source>
        <translation>Den Zeitraum, den das Diagramm zeigt, als Bild kopieren</translation>
    </message>
</context>
<context>
    <name>gantry::FileCommands</name>
    <message>
        <source>Spreadsheets</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>Gantry template</source>
        <translation>Gantry-Vorlage</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Routings as CSV</source>
        <translation>Arbeitspläne als CSV</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Edits and runs that are not saved will be lost if you don&apos;t.</source>
        <translation>Sonst gehen ungespeicherte Änderungen und Läufe verloren.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t Save</source>
        <translation>&amp;Nicht speichern</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>%1 ließ sich nicht öffnen.</translation>
    </message>
    <message>
        <source>Opened %1</source>
        <translation>%1 geöffnet</translation>
    </message>
    <message>
        <source>Update the open plan from %1?</source>
        <translation>Den offenen Plan aus %1 aktualisieren?</translation>
    </message>
    <message>
        <source>That brings in its orders, and keeps the plan&apos;s machines and calendars.</source>
        <translation>Das übernimmt die Aufträge; Maschinen und Kalender des Plans bleiben.</translation>
    </message>
    <message>
        <source>&amp;Update Orders</source>
        <translation>&amp;Aufträge aktualisieren</translation>
    </message>
    <message>
        <source>&amp;New Plan</source>
        <translation>&amp;Neuer Plan</translation>
    </message>
    <message>
        <source>Recover the unsaved changes to “%1”?</source>
        <translation>Ungespeicherte Änderungen an „%1“ wiederherstellen?</translation>
    </message>
    <message>
        <source>Gantry ended before they were saved. They are from %1.
If you cancel, you will be asked again next time.</source>
        <translation>Gantry endete, bevor sie gespeichert waren. Stand: %1.
Wenn Sie abbrechen, werden Sie beim nächsten Mal wieder gefragt.</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm</source>
        <translation>ddd dd.MM.yyyy, HH:mm</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>The changes could not be recovered.</source>
        <translation>Die Änderungen ließen sich nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>Open Plan</source>
        <translation>Plan öffnen</translation>
    </message>
    <message>
        <source>Reloaded %1. Undo brings your changes back.</source>
        <translation>%1 neu geladen. „Rückgängig“ holt Ihre Änderungen zurück.</translation>
    </message>
    <message>
        <source>Reloaded %1</source>
        <translation>%1 neu geladen</translation>
    </message>
    <message>
        <source>%1 could not be read again.</source>
        <translation>%1 ließ sich nicht neu lesen.</translation>
    </message>
    <message>
        <source>%1 has been changed by another program.</source>
        <translation>%1 wurde von einem anderen Programm geändert.</translation>
    </message>
    <message>
        <source>If you overwrite it, those changes will be lost.</source>
        <translation>Wenn Sie die Datei überschreiben, gehen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Ü&amp;berschreiben</translation>
    </message>
    <message>
        <source>Save Plan</source>
        <translation>Plan speichern</translation>
    </message>
    <message>
        <source>%1 could not be saved.</source>
        <translation>%1 ließ sich nicht speichern.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Imported %1</source>
        <translation>%1 importiert</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>%1 could not be written.</source>
        <translation>%1 ließ sich nicht schreiben.</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>%1 was written, but does not hold the whole plan.</source>
        <translation>%1 wurde geschrieben, enthält aber nicht den ganzen Plan.</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Keine zuletzt geöffneten Dateien</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>%1 wird gelesen…</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>%1 wird geschrieben…</translation>
    </message>
    <message>
        <source>Imported %1. Its machines work around the clock until you add shifts under Calendars.</source>
        <translation>%1 importiert. Die Maschinen arbeiten rund um die Uhr, bis Sie unter „Kalender“ Schichten anlegen.</translation>
    </message>
</context>
<context>
    <name>gantry::FrontView</name>
    <message>
        <source>Plot of the trade-offs</source>
        <translation>Diagramm der Kompromisse</translation>
    </message>
    <message>
        <source>Schedules appear here as the search finds them, from the runs ticked under Runs.</source>
        <translation>Hier erscheinen die Belegungen, sobald die Suche sie findet, aus den unter „Läufe“ angekreuzten Läufen.</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 gegen %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>gantry::GanttView</name>
    <message>
        <source>Gantt chart</source>
        <translation>Gantt-Diagramm</translation>
    </message>
    <message>
        <source>%1 on %2, from %3 until %4</source>
        <translation>%1 auf %2, von %3 bis %4</translation>
    </message>
    <message>
        <source>Space opens it</source>
        <translation>Die Leertaste öffnet sie</translation>
    </message>
</context>
<context>
    <name>gantry::GoalBar</name>
    <message>
        <source>What makes one schedule better than another</source>
        <translation>Was eine Belegung besser macht als eine andere</translation>
    </message>
    <message>
        <source>How long to search. With no set time, a run ends after the generations set under Advanced, or else where its algorithm usually ends.</source>
        <translation>Wie lange gesucht wird. Ohne feste Zeit endet ein Lauf nach den unter „Erweitert“ gesetzten Generationen oder dort, wo sein Algorithmus üblicherweise endet.</translation>
    </message>
    <message>
        <source>no set time</source>
        <translation>offen</translation>
    </message>
    <message>
        <source>&amp;Goal</source>
        <translation>&amp;Ziel</translation>
    </message>
    <message>
        <source>for</source>
        <translation>Suchzeit</translation>
    </message>
    <message>
        <source>Trade off %L1 goals</source>
        <translation>%L1 Ziele abwägen</translation>
    </message>
    <message>
        <source>Time to search for</source>
        <translation>Suchzeit</translation>
    </message>
</context>
<context>
    <name>gantry::ImportPreview</name>
    <message>
        <source>The preview appears once the questions and problems are settled.</source>
        <translation>Die Vorschau erscheint, sobald die Fragen und Probleme geklärt sind.</translation>
    </message>
    <message>
        <source>Nothing changes.</source>
        <translation>Nichts ändert sich.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Worin</translation>
    </message>
    <message>
        <source>For example, operation %1 of %2 (quantity %3) takes %4 on %5, without setup.</source>
        <translation>Zum Beispiel dauert Arbeitsgang %1 von %2 (Menge %3) auf %5 ohne Rüsten %4.</translation>
    </message>
</context>
<context>
    <name>gantry::ImportProblems</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>to mend after the import: %1</source>
        <translation>nach dem Import zu beheben: %1</translation>
    </message>
</context>
<context>
    <name>gantry::ImportSession</name>
    <message>
        <source>Reading %1…</source>
        <translation>%1 wird gelesen…</translation>
    </message>
    <message>
        <source>%1 could not be imported.</source>
        <translation>%1 ließ sich nicht importieren.</translation>
    </message>
</context>
<context>
    <name>gantry::ImportWizard</name>
    <message>
        <source>Update the Plan from %1</source>
        <translation>Plan aus %1 aktualisieren</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Update &amp;Plan</source>
        <translation>&amp;Plan aktualisieren</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Step 2 of 2: Check the result</source>
        <translation>Schritt 2 von 2: Ergebnis prüfen</translation>
    </message>
    <message>
        <source>Step 1 of 2: Say what the columns hold</source>
        <translation>Schritt 1 von 2: Spalten zuordnen</translation>
    </message>
    <message>
        <source>Gantry has guessed from the headers. Correct it where it is wrong; grey columns are left out.</source>
        <translation>Gantry hat die Spalten an den Überschriften erkannt. Korrigieren Sie, was falsch ist; graue Spalten entfallen.</translation>
    </message>
    <message>
        <source>The columns and answers are those of your last import of a file with these headers.</source>
        <translation>Spalten und Antworten stammen von Ihrem letzten Import einer Datei mit diesen Überschriften.</translation>
    </message>
    <message>
        <source>A wrong unit gives a schedule that looks plausible, so compare a time with what you know of it.</source>
        <translation>Auch eine falsche Einheit ergibt eine plausible Belegung. Prüfen Sie daher eine Zeit, die Sie kennen.</translation>
    </message>
    <message>
        <source>A question in step 2 needs your answer</source>
        <translation>Eine Frage in Schritt 2 braucht Ihre Antwort</translation>
    </message>
    <message>
        <source>The problems above must be solved first</source>
        <translation>Lösen Sie zuerst die Probleme oben</translation>
    </message>
    <message>
        <source>Added: %L1    Changed: %L2    Removed: %L3    Orders unchanged: %L4</source>
        <translation>Neu: %L1    Geändert: %L2    Entfernt: %L3    Unveränderte Aufträge: %L4</translation>
    </message>
    <message>
        <source>The &amp;unit and the meaning of the times are right</source>
        <translation>&amp;Einheit und Bedeutung der Zeiten stimmen</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Weiter</translation>
    </message>
    <message>
        <source>To go on, tick the box under the table.</source>
        <translation>Um fortzufahren, setzen Sie das Häkchen unter der Tabelle.</translation>
    </message>
    <message>
        <source>Click a problem, and type the right value into its cell. The file itself is not changed.</source>
        <translation>Klicken Sie auf ein Problem und geben Sie den richtigen Wert in die Zelle ein. Die Datei selbst bleibt unverändert.</translation>
    </message>
    <message>
        <source>Leave without importing?</source>
        <translation>Ohne Import verlassen?</translation>
    </message>
    <message>
        <source>What you have typed into the cells will be lost.</source>
        <translation>Ihre Eingaben in den Zellen gehen verloren.</translation>
    </message>
    <message>
        <source>&amp;Leave</source>
        <translation>&amp;Verlassen</translation>
    </message>
</context>
<context>
    <name>gantry::KeyFiguresBar</name>
    <message>
        <source>Key figures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>gantry::LanguageMenu</name>
    <message>
        <source>Lan&amp;guage</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>German and Chinese are model-translated</source>
        <translation>Deutsch und Chinesisch sind von einem Sprachmodell übersetzt</translation>
    </message>
</context>
<context>
    <name>gantry::LimitRow</name>
    <message>
        <source>%1 at most</source>
        <translation>%1 höchstens</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm:ss</source>
        <translation>ddd dd.MM.yyyy, HH:mm:ss</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm</source>
        <translation>ddd dd.MM.yyyy, HH:mm</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Ends no later than</source>
        <translation>Ende spätestens</translation>
    </message>
</context>
<context>
    <name>gantry::LinkedCharts</name>
    <message>
        <source>The selected operation is not in this plan</source>
        <translation>Der gewählte Arbeitsgang ist nicht in diesem Plan</translation>
    </message>
</context>
<context>
    <name>gantry::LoadChart</name>
    <message>
        <source>Working</source>
        <translation>Bearbeitung</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Rüstzeit</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Leerlauf</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Arbeitsfrei</translation>
    </message>
</context>
<context>
    <name>gantry::LoadPane</name>
    <message>
        <source>Busiest first</source>
        <translation>Höchste zuerst</translation>
    </message>
    <message>
        <source>Machine load</source>
        <translation>Maschinenauslastung</translation>
    </message>
    <message>
        <source>How the machines of a schedule spend their time will be shown here.</source>
        <translation>Hier steht später, womit die Maschinen einer Belegung ihre Zeit verbringen.</translation>
    </message>
</context>
<context>
    <name>gantry::LotTableCommands</name>
    <message>
        <source>&amp;Split into Lots…</source>
        <translation>In Lose auf&amp;teilen…</translation>
    </message>
    <message>
        <source>Split…</source>
        <translation>Aufteilen…</translation>
    </message>
    <message>
        <source>&amp;Join Lots…</source>
        <translation>Lose zusammenfü&amp;hren…</translation>
    </message>
    <message>
        <source>Join…</source>
        <translation>Zusammenführen…</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
</context>
<context>
    <name>gantry::MainWindow</name>
    <message>
        <source>Autosave failed, so save your changes yourself: %1</source>
        <translation>Die automatische Sicherung ist fehlgeschlagen; speichern Sie selbst: %1</translation>
    </message>
    <message>
        <source>%1[*] – Gantry</source>
        <translation>%1[*] – Gantry</translation>
    </message>
    <message>
        <source>Gantry</source>
        <translation>Gantry</translation>
    </message>
    <message>
        <source>Mend the errors listed under Problems, and the plan can be optimised.</source>
        <translation>Beheben Sie die Fehler unter „Probleme“, dann lässt sich der Plan optimieren.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>gantry::ManualWindow</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Gantry Manual</source>
        <translation>Gantry-Handbuch</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>No page has all these words.</source>
        <translation>Keine Seite enthält alle diese Wörter.</translation>
    </message>
    <message>
        <source>Further pages, in English</source>
        <translation>Weitere Kapitel (englisch)</translation>
    </message>
</context>
<context>
    <name>gantry::OrderSearch</name>
    <message>
        <source>Find an order</source>
        <translation>Auftrag suchen</translation>
    </message>
    <message>
        <source>No order matches &quot;%1&quot;.</source>
        <translation>Kein Auftrag passt zu „%1“.</translation>
    </message>
</context>
<context>
    <name>gantry::OrdersTable</name>
    <message>
        <source>The orders of a schedule will be listed here, with why they are late.</source>
        <translation>Hier stehen später die Aufträge einer Belegung, mit den Gründen ihrer Verspätung.</translation>
    </message>
    <message>
        <source>Orders of the schedule</source>
        <translation>Aufträge der Belegung</translation>
    </message>
    <message>
        <source>Enter zooms to the order, and Space sorts by the current column.</source>
        <translation>Die Eingabetaste zoomt auf den Auftrag, die Leertaste sortiert nach der aktuellen Spalte.</translation>
    </message>
</context>
<context>
    <name>gantry::OverviewStrip</name>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>How many machines work, with late orders in red.
Drag to choose the times that the chart shows; double-click to see all.</source>
        <translation>Wie viele Maschinen arbeiten; verspätete Aufträge in Rot.
Ziehen wählt den Zeitraum des Diagramms, ein Doppelklick zeigt alles.</translation>
    </message>
</context>
<context>
    <name>gantry::PagePreview</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
</context>
<context>
    <name>gantry::PageView</name>
    <message>
        <source>Page of the manual</source>
        <translation>Seite des Handbuchs</translation>
    </message>
</context>
<context>
    <name>gantry::ParameterForm</name>
    <message>
        <source>This algorithm has no parameters.</source>
        <translation>Dieser Algorithmus hat keine Parameter.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
</context>
<context>
    <name>gantry::PeriodField</name>
    <message>
        <source>Whole schedule</source>
        <translation>Ganze Belegung</translation>
    </message>
    <message>
        <source>What the chart shows</source>
        <translation>Wie im Diagramm</translation>
    </message>
    <message>
        <source>From now on</source>
        <translation>Ab jetzt</translation>
    </message>
    <message>
        <source>Today, %1</source>
        <translation>Heute, %1</translation>
    </message>
    <message>
        <source>Tomorrow, %1</source>
        <translation>Morgen, %1</translation>
    </message>
    <message>
        <source>Next 7 days</source>
        <translation>Nächste 7 Tage</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Anderer</translation>
    </message>
    <message>
        <source>P&amp;eriod</source>
        <translation>&amp;Zeitraum</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Von</translation>
    </message>
    <message>
        <source>Un&amp;til</source>
        <translation>&amp;Bis</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm</source>
        <translation>ddd dd.MM.yyyy, HH:mm</translation>
    </message>
</context>
<context>
    <name>gantry::PlanPage</name>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>New order</source>
        <translation>Neuer Auftrag</translation>
    </message>
    <message>
        <source>Routing of %1</source>
        <translation>Arbeitsplan von %1</translation>
    </message>
    <message>
        <source>New operation</source>
        <translation>Neuer Arbeitsgang</translation>
    </message>
    <message>
        <source>Select an order to see its operations, and the machines that can do them.</source>
        <translation>Wählen Sie einen Auftrag, um seine Arbeitsgänge und deren Maschinen zu sehen.</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>New machine</source>
        <translation>Neue Maschine</translation>
    </message>
    <message>
        <source>Downtime of %1</source>
        <translation>Stillstände von %1</translation>
    </message>
    <message>
        <source>New downtime</source>
        <translation>Neuer Stillstand</translation>
    </message>
    <message>
        <source>Select a machine to see when it is down.</source>
        <translation>Wählen Sie eine Maschine, um ihre Stillstände zu sehen.</translation>
    </message>
    <message>
        <source>Calendars</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>New calendar</source>
        <translation>Neuer Kalender</translation>
    </message>
    <message>
        <source>Weekly shifts: %1</source>
        <translation>Wochenschichten: %1</translation>
    </message>
    <message>
        <source>New shift</source>
        <translation>Neue Schicht</translation>
    </message>
    <message>
        <source>Holidays: %1</source>
        <translation>Freie Tage: %1</translation>
    </message>
    <message>
        <source>New holiday</source>
        <translation>Neuer freier Tag</translation>
    </message>
    <message>
        <source>Select a calendar to see its holidays.</source>
        <translation>Wählen Sie einen Kalender, um seine freien Tage zu sehen.</translation>
    </message>
    <message>
        <source>Overtime: %1</source>
        <translation>Mehrarbeit: %1</translation>
    </message>
    <message>
        <source>New overtime</source>
        <translation>Neue Mehrarbeit</translation>
    </message>
    <message>
        <source>Select a calendar to see its overtime.</source>
        <translation>Wählen Sie einen Kalender, um seine Mehrarbeit zu sehen.</translation>
    </message>
    <message>
        <source>Changeovers between families</source>
        <translation>Umrüstzeiten zwischen Rüstfamilien</translation>
    </message>
    <message>
        <source>New changeover</source>
        <translation>Neue Umrüstzeit</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation>Umrüstzeiten</translation>
    </message>
    <message>
        <source>Add machines first.</source>
        <translation>Legen Sie zuerst Maschinen an.</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>Transport time from the machine of the row to that of the column</source>
        <translation>Transportzeit von der Maschine der Zeile zu der der Spalte</translation>
    </message>
    <message>
        <source>Parts of the plan</source>
        <translation>Teile des Plans</translation>
    </message>
    <message>
        <source>Without a calendar, machines work around the clock. Type a name over “New calendar”, and then its shifts here.</source>
        <translation>Ohne Kalender arbeiten die Maschinen rund um die Uhr. Geben Sie bei „Neuer Kalender“ einen Namen ein und dann hier die Schichten.</translation>
    </message>
    <message>
        <source>People and tools</source>
        <translation>Personen, Werkzeuge</translation>
    </message>
    <message>
        <source>New person or tool</source>
        <translation>Neue Person, neues Werkzeug</translation>
    </message>
    <message>
        <source>Enter people or crews, and tick under Skills what they can do. Pick a tool under Needs in a routing.</source>
        <translation>Tragen Sie Personen oder Teams ein, und haken Sie unter „Qualifikationen“ an, was sie können. Ein Werkzeug wählen Sie im Arbeitsplan unter „Bedarf“.</translation>
    </message>
    <message>
        <source>Absences of %1</source>
        <translation>Abwesenheiten von %1</translation>
    </message>
    <message>
        <source>New absence</source>
        <translation>Neue Abwesenheit</translation>
    </message>
    <message>
        <source>Select a person or tool to see when they are away.</source>
        <translation>Wählen Sie eine Person oder ein Werkzeug, um die Abwesenheiten zu sehen.</translation>
    </message>
    <message>
        <source>People and Tools</source>
        <translation>Personen und Werkzeuge</translation>
    </message>
    <message>
        <source>Who can do what</source>
        <translation>Wer kann was</translation>
    </message>
    <message>
        <source>Tick who can set and who can run each work centre or machine. Its work then waits for one of them.</source>
        <translation>Haken Sie an, wer welche Arbeitsplatzgruppe oder Maschine rüsten und bedienen kann. Die Arbeit dort wartet dann auf eine dieser Personen.</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>Qualifikationen</translation>
    </message>
</context>
<context>
    <name>gantry::PrintDialog</name>
    <message>
        <source>Print Schedule</source>
        <translation>Belegung drucken</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Whole Page</source>
        <translation>Ganze Seite</translation>
    </message>
    <message>
        <source>Othe&amp;r Formats</source>
        <translation>Andere &amp;Formate</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>Als PDF &amp;speichern…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Copy Chart</source>
        <translation>Diagramm kopieren</translation>
    </message>
    <message>
        <source>The same period and machines, as a picture or a table</source>
        <translation>Derselbe Zeitraum und dieselben Maschinen, als Bild oder Tabelle</translation>
    </message>
    <message>
        <source>There are no pages: %1.</source>
        <translation>Es gibt keine Seiten: %1.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
</context>
<context>
    <name>gantry::PrintForm</name>
    <message>
        <source>1 week</source>
        <translation>1 Woche</translation>
    </message>
    <message>
        <source>%L1 weeks</source>
        <translation>%L1 Wochen</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 Tag</translation>
    </message>
    <message>
        <source>%L1 days</source>
        <translation>%L1 Tage</translation>
    </message>
    <message>
        <source>S&amp;ummary</source>
        <translation>Übe&amp;rsicht</translation>
    </message>
    <message>
        <source>C&amp;hart</source>
        <translation>D&amp;iagramm</translation>
    </message>
    <message>
        <source>&amp;Dispatch lists</source>
        <translation>Arbeits&amp;listen</translation>
    </message>
    <message>
        <source>Time per pa&amp;ge</source>
        <translation>Zeit &amp;je Seite</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Key figures, machine load and late orders</source>
        <translation>Kennzahlen, Maschinenauslastung und verspätete Aufträge</translation>
    </message>
    <message>
        <source>With the rows and the colours that it has in the window</source>
        <translation>Mit denselben Zeilen und Farben wie im Fenster</translation>
    </message>
    <message>
        <source>For each machine, its operations in running order</source>
        <translation>Je Maschine ihre Arbeitsgänge in der Reihenfolge der Bearbeitung</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>All on one page</source>
        <translation>Alles auf einer Seite</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Querformat</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>Hochformat</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Schwarzweiß</translation>
    </message>
    <message>
        <source>P&amp;aper</source>
        <translation>&amp;Papier</translation>
    </message>
    <message>
        <source>&amp;Orientation</source>
        <translation>A&amp;usrichtung</translation>
    </message>
    <message>
        <source>&amp;Ink</source>
        <translation>Dru&amp;ck</translation>
    </message>
    <message>
        <source>&amp;Machines</source>
        <translation>&amp;Maschinen</translation>
    </message>
    <message>
        <source>A&amp;ll</source>
        <translation>&amp;Alle</translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation>&amp;Keine</translation>
    </message>
    <message>
        <source>Choose the summary, the chart or the dispatch lists.</source>
        <translation>Wählen Sie die Übersicht, das Diagramm oder die Arbeitslisten.</translation>
    </message>
    <message>
        <source>The period must end after it begins.</source>
        <translation>Der Zeitraum muss nach seinem Beginn enden.</translation>
    </message>
    <message>
        <source>Choose at least one machine.</source>
        <translation>Wählen Sie mindestens eine Maschine.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Work centre</source>
        <translation>Arbeitsplatzgruppe</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Lists &amp;by</source>
        <translation>Listen &amp;nach</translation>
    </message>
</context>
<context>
    <name>gantry::QuestionForm</name>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>from the file</source>
        <translation>aus der Datei</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>please choose</source>
        <translation>bitte wählen</translation>
    </message>
</context>
<context>
    <name>gantry::ReplanCommands</name>
    <message>
        <source>&amp;Move</source>
        <translation>Ver&amp;schieben</translation>
    </message>
    <message>
        <source>&amp;Lock</source>
        <translation>&amp;Fixieren</translation>
    </message>
    <message>
        <source>&amp;Replan</source>
        <translation>&amp;Umplanen</translation>
    </message>
    <message>
        <source>&amp;Fit Schedule to Plan</source>
        <translation>Belegung an &amp;Plan anpassen</translation>
    </message>
    <message>
        <source>Keep this schedule as far as the changed plan allows</source>
        <translation>Diese Belegung erhalten, soweit der geänderte Plan es zulässt</translation>
    </message>
    <message>
        <source>&amp;Move To…</source>
        <translation>&amp;Verschieben nach…</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>Verschieben…</translation>
    </message>
    <message>
        <source>One Place &amp;Earlier</source>
        <translation>Einen Platz &amp;früher</translation>
    </message>
    <message>
        <source>One Place &amp;Later</source>
        <translation>Einen Platz &amp;später</translation>
    </message>
    <message>
        <source>To the Machine &amp;Above</source>
        <translation>Auf die Maschine dar&amp;über</translation>
    </message>
    <message>
        <source>To the Machine &amp;Below</source>
        <translation>Auf die Maschine da&amp;runter</translation>
    </message>
    <message>
        <source>Close All &amp;Gaps</source>
        <translation>Alle &amp;Lücken schließen</translation>
    </message>
    <message>
        <source>Start everything as early as its place in the queue allows</source>
        <translation>Alles so früh beginnen, wie sein Platz in der Reihenfolge es erlaubt</translation>
    </message>
    <message>
        <source>Lock &amp;Start</source>
        <translation>&amp;Beginn fixieren</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>Keep the machine and the start of this operation, and of those before it in its order</source>
        <translation>Maschine und Beginn dieses Arbeitsgangs und seiner Vorgänger im Auftrag festhalten</translation>
    </message>
    <message>
        <source>Lock &amp;Machine</source>
        <translation>&amp;Maschine fixieren</translation>
    </message>
    <message>
        <source>&amp;Unlock</source>
        <translation>&amp;Lösen</translation>
    </message>
    <message>
        <source>Lock the &amp;Order&apos;s Starts</source>
        <translation>Zeiten des &amp;Auftrags fixieren</translation>
    </message>
    <message>
        <source>Lock the Order&apos;s Ma&amp;chines</source>
        <translation>Mas&amp;chinen des Auftrags fixieren</translation>
    </message>
    <message>
        <source>Unlock the O&amp;rder</source>
        <translation>Fixierungen des Auftra&amp;gs lösen</translation>
    </message>
    <message>
        <source>Lock Everything &amp;Before…</source>
        <translation>Alles fi&amp;xieren vor…</translation>
    </message>
    <message>
        <source>Unlock &amp;Everything</source>
        <translation>All&amp;e Fixierungen lösen</translation>
    </message>
    <message>
        <source>Mark as &amp;Done…</source>
        <translation>Als fer&amp;tig melden…</translation>
    </message>
    <message>
        <source>Done…</source>
        <translation>Fertig…</translation>
    </message>
    <message>
        <source>Mark as &amp;Running…</source>
        <translation>Als lau&amp;fend melden…</translation>
    </message>
    <message>
        <source>Mark as Not &amp;Started…</source>
        <translation>Als &amp;nicht begonnen melden…</translation>
    </message>
    <message>
        <source>Add a &amp;Breakdown…</source>
        <translation>&amp;Störung eintragen…</translation>
    </message>
    <message>
        <source>Dra&amp;w a Breakdown</source>
        <translation>Störung &amp;zeichnen</translation>
    </message>
    <message>
        <source>Drag along the machine&apos;s row, from the beginning of the breakdown to its end.</source>
        <translation>Ziehen Sie in der Zeile der Maschine vom Beginn der Störung bis zu ihrem Ende.</translation>
    </message>
    <message>
        <source>Add a Rush &amp;Order…</source>
        <translation>&amp;Eilauftrag einfügen…</translation>
    </message>
    <message>
        <source>Lock Everything Before Here…</source>
        <translation>Alles bis hier fixieren…</translation>
    </message>
    <message>
        <source>Remove This Breakdown</source>
        <translation>Diese Störung entfernen</translation>
    </message>
    <message>
        <source>Breakdown from Here…</source>
        <translation>Störung ab hier…</translation>
    </message>
    <message>
        <source>Fix operations, so that Optimise and Improve plan around them</source>
        <translation>Arbeitsgänge fixieren, damit „Optimieren“ und „Verbessern“ um sie herum planen</translation>
    </message>
    <message>
        <source>Record progress, a breakdown or a rush order, and plan the rest again</source>
        <translation>Fortschritt, eine Störung oder einen Eilauftrag melden und den Rest neu planen</translation>
    </message>
    <message>
        <source>Set the &amp;Present Time…</source>
        <translation>&amp;Aktuelle Zeit setzen…</translation>
    </message>
    <message>
        <source>Replan the Rest (&amp;Improve)</source>
        <translation>Den Rest umplanen (&amp;Verbessern)</translation>
    </message>
    <message>
        <source>Set the Present Time Here…</source>
        <translation>Aktuelle Zeit hierher setzen…</translation>
    </message>
    <message>
        <source>Add an &amp;Absence…</source>
        <translation>Ab&amp;wesenheit eintragen…</translation>
    </message>
    <message>
        <source>Remove This Absence</source>
        <translation>Diese Abwesenheit entfernen</translation>
    </message>
    <message>
        <source>Absence from Here…</source>
        <translation>Abwesenheit ab hier…</translation>
    </message>
    <message>
        <source>Lo&amp;ts</source>
        <translation>&amp;Lose</translation>
    </message>
    <message>
        <source>Split into Lo&amp;ts…</source>
        <translation>In L&amp;ose aufteilen…</translation>
    </message>
    <message>
        <source>Divide the order by quantity, so that its lots can overlap or use several machines</source>
        <translation>Den Auftrag nach Menge teilen, damit seine Lose überlappen oder mehrere Maschinen nutzen können</translation>
    </message>
    <message>
        <source>&amp;Join Lots…</source>
        <translation>Lose zusammenfü&amp;hren…</translation>
    </message>
    <message>
        <source>Mo&amp;ve the Rest…</source>
        <translation>&amp;Rest verschieben…</translation>
    </message>
    <message>
        <source>Rest…</source>
        <translation>Rest…</translation>
    </message>
    <message>
        <source>End a running operation, and do the rest of it on another machine</source>
        <translation>Einen laufenden Arbeitsgang beenden und den Rest auf einer anderen Maschine erledigen</translation>
    </message>
</context>
<context>
    <name>gantry::RunChart</name>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Make this the current run, and show it on the Schedule page</source>
        <translation>Diesen Lauf zum aktuellen machen und auf der Seite „Belegung“ anzeigen</translation>
    </message>
    <message>
        <source>Gantt chart of %1</source>
        <translation>Gantt-Diagramm von %1</translation>
    </message>
    <message>
        <source>Schedule %L1</source>
        <translation>Belegung %L1</translation>
    </message>
</context>
<context>
    <name>gantry::RunChooser</name>
    <message>
        <source>Run to measure against</source>
        <translation>Lauf, an dem gemessen wird</translation>
    </message>
    <message>
        <source>Second run</source>
        <translation>Zweiter Lauf</translation>
    </message>
    <message>
        <source>Third run</source>
        <translation>Dritter Lauf</translation>
    </message>
    <message>
        <source>Fourth run</source>
        <translation>Vierter Lauf</translation>
    </message>
    <message>
        <source>no other</source>
        <translation>keinem weiteren</translation>
    </message>
    <message>
        <source>Compare %1 with %2 and %3 and %4</source>
        <extracomment>Each number stands for a list of runs.</extracomment>
        <translation>%1 vergleichen mit %2 und %3 und %4</translation>
    </message>
</context>
<context>
    <name>gantry::RunList</name>
    <message>
        <source>Run %1</source>
        <translation>Lauf %1</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Has changed since this run</source>
        <translation>Seit diesem Lauf geändert</translation>
    </message>
    <message>
        <source>%1, the plan has changed since</source>
        <translation>%1, der Plan hat sich seither geändert</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 umbenennen</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Manuell</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>Restore the Plan of %1</source>
        <translation>Plan von %1 wiederherstellen</translation>
    </message>
    <message>
        <source>Discard Runs</source>
        <translation>Läufe verwerfen</translation>
    </message>
</context>
<context>
    <name>gantry::RunsPane</name>
    <message>
        <source>Re&amp;name Run</source>
        <translation>Lauf &amp;umbenennen</translation>
    </message>
    <message>
        <source>Rename the run</source>
        <translation>Den Lauf umbenennen</translation>
    </message>
    <message>
        <source>&amp;Repeat Run</source>
        <translation>Lauf &amp;wiederholen</translation>
    </message>
    <message>
        <source>Repeat the run, with the same plan, settings and seed</source>
        <translation>Den Lauf mit demselben Plan, denselben Einstellungen und demselben Startwert wiederholen</translation>
    </message>
    <message>
        <source>Restore Its &amp;Plan</source>
        <translation>Seinen &amp;Plan wiederherstellen</translation>
    </message>
    <message>
        <source>Go back to the plan that the run solved</source>
        <translation>Zu dem Plan zurückkehren, auf dem der Lauf beruht</translation>
    </message>
    <message>
        <source>&amp;Delete Run</source>
        <translation>Lauf &amp;löschen</translation>
    </message>
    <message>
        <source>Delete the run</source>
        <translation>Den Lauf löschen</translation>
    </message>
    <message>
        <source>Some saved runs cannot be shown.</source>
        <translation>Einige gespeicherte Läufe lassen sich nicht anzeigen.</translation>
    </message>
    <message>
        <source>Show Why</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Leave these runs out of the file when it is saved</source>
        <translation>Diese Läufe beim Speichern aus der Datei weglassen</translation>
    </message>
</context>
<context>
    <name>gantry::RunsView</name>
    <message>
        <source>Plan has changed</source>
        <translation>Plan geändert</translation>
    </message>
    <message>
        <source>Name of the run</source>
        <translation>Name des Laufs</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Each time you optimise, the run is listed here.</source>
        <translation>Nach jedem Optimieren steht der Lauf hier.</translation>
    </message>
</context>
<context>
    <name>gantry::ScheduleEditor</name>
    <message>
        <source>There is no schedule yet. Press Optimise first.</source>
        <translation>Es gibt noch keine Belegung. Drücken Sie zuerst „Optimieren“.</translation>
    </message>
    <message>
        <source>The schedule cannot be changed during a run. Press Stop first.</source>
        <translation>Während eines Laufs lässt sich die Belegung nicht ändern. Drücken Sie zuerst „Stopp“.</translation>
    </message>
    <message>
        <source>The plan has changed since this run. Fit the schedule to it first.</source>
        <translation>Der Plan hat sich seit diesem Lauf geändert. Passen Sie die Belegung zuerst an.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
</context>
<context>
    <name>gantry::SchedulePage</name>
    <message>
        <source>Find a&amp;n Order</source>
        <translation>Auftrag &amp;suchen</translation>
    </message>
    <message>
        <source>&amp;Zoom to the Order</source>
        <translation>Auf den Auf&amp;trag zoomen</translation>
    </message>
    <message>
        <source>The plan has changed since this run. Improve fits this schedule to it; Optimise starts afresh.</source>
        <translation>Der Plan hat sich seit diesem Lauf geändert. „Verbessern“ passt die Belegung an; „Optimieren“ beginnt neu.</translation>
    </message>
    <message>
        <source>Key figures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Weighted lateness adds up each order&apos;s delay times its weight.</source>
        <translation>Die gewichtete Verspätung summiert je Auftrag Verspätung mal Gewichtung.</translation>
    </message>
    <message>
        <source>Click the late orders to go through them, the latest first.</source>
        <translation>Ein Klick auf die verspäteten Aufträge geht sie durch, die größte Verspätung zuerst.</translation>
    </message>
    <message>
        <source>Find an order by its id, name, item or customer (%1)</source>
        <translation>Auftrag nach Nummer, Name, Artikel oder Kunde suchen (%1)</translation>
    </message>
</context>
<context>
    <name>gantry::SearchBar</name>
    <message>
        <source>First goal</source>
        <translation>Erstes Ziel</translation>
    </message>
    <message>
        <source>Second goal</source>
        <translation>Zweites Ziel</translation>
    </message>
    <message>
        <source>Third goal</source>
        <translation>Drittes Ziel</translation>
    </message>
    <message>
        <source>nothing else</source>
        <translation>nichts weiter</translation>
    </message>
    <message>
        <source>How long to search</source>
        <translation>Wie lange gesucht wird</translation>
    </message>
    <message>
        <source>Stop Search</source>
        <translation>Suche anhalten</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Find the schedules that no other beats in all of these goals</source>
        <translation>Die Belegungen finden, die keine andere in allen diesen Zielen übertrifft</translation>
    </message>
    <message>
        <source>The plan has errors, which are listed under Problems on the Plan page.</source>
        <translation>Der Plan hat Fehler; sie stehen auf der Seite „Plan“ unter „Probleme“.</translation>
    </message>
    <message>
        <source>Weigh %1 against %2 and %3 for %4</source>
        <extracomment>%1, %2 and %3 are lists of goals, and %4 is a list of times.</extracomment>
        <translation>%1 abwägen gegen %2 und %3 Suchzeit %4</translation>
    </message>
</context>
<context>
    <name>gantry::SettingsForm</name>
    <message>
        <source>No unit</source>
        <translation>Keine Einheit</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Convert the plan&apos;s times to the new unit?</source>
        <translation>Die Zeiten des Plans in die neue Einheit umrechnen?</translation>
    </message>
    <message>
        <source>Converted, everything takes as long as before: 90 %1 become %2 %3.
If you keep the numbers, 90 %1 become 90 %3.</source>
        <translation>Umgerechnet dauert alles so lange wie bisher: Aus 90 %1 werden %2 %3.
Wenn Sie die Zahlen behalten, werden aus 90 %1 dann 90 %3.</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>Umrechnen</translation>
    </message>
    <message>
        <source>Keep the Numbers</source>
        <translation>Zahlen behalten</translation>
    </message>
    <message>
        <source>Keep the numbers, and change what they mean?</source>
        <translation>Die Zahlen behalten und ihre Bedeutung ändern?</translation>
    </message>
    <message>
        <source>Times cannot be converted to or from a plan without a unit.</source>
        <translation>Von oder zu einem Plan ohne Einheit lassen sich Zeiten nicht umrechnen.</translation>
    </message>
</context>
<context>
    <name>gantry::SheetCommands</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation>Nach unten aus&amp;füllen</translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move Do&amp;wn</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>Dupl&amp;icate Rows</source>
        <translation>Zeilen &amp;duplizieren</translation>
    </message>
    <message>
        <source>&amp;Delete Rows</source>
        <translation>&amp;Zeilen löschen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Nothing was changed. From this cell on, the table has no room for “%1”.</source>
        <translation>Nichts wurde geändert. Ab dieser Zelle hat die Tabelle keinen Platz für „%1“.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>Nach unten ausfüllen</translation>
    </message>
    <message>
        <source>“%1” is in use. Delete it?</source>
        <translation>„%1“ wird verwendet. Trotzdem löschen?</translation>
    </message>
    <message>
        <source>Some of these %L1 rows are in use. Delete them?</source>
        <translation>Einige dieser %L1 Zeilen werden verwendet. Trotzdem löschen?</translation>
    </message>
    <message>
        <source>&amp;More Columns</source>
        <translation>&amp;Mehr Spalten</translation>
    </message>
    <message>
        <source>Hide the columns that are not in use</source>
        <translation>Ungenutzte Spalten ausblenden</translation>
    </message>
</context>
<context>
    <name>gantry::SheetModel</name>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Nothing was changed. Row %1, %2: %3</source>
        <translation>Nichts wurde geändert. Zeile %1, %2: %3</translation>
    </message>
    <message>
        <source>Duplicate Rows</source>
        <translation>Zeilen duplizieren</translation>
    </message>
    <message>
        <source>Delete Rows</source>
        <translation>Zeilen löschen</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
</context>
<context>
    <name>gantry::SheetPane</name>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filt&amp;er</source>
        <translation>F&amp;iltern</translation>
    </message>
</context>
<context>
    <name>gantry::StandingsView</name>
    <message>
        <source>Which algorithm suits this plan? Tick some and press Start Experiment.
Each runs once for every seed, and their results are compared here.</source>
        <translation>Welcher Algorithmus passt zu diesem Plan? Kreuzen Sie einige an und drücken Sie „Experiment starten“.
Jeder läuft einmal je Startwert, und hier werden die Ergebnisse verglichen.</translation>
    </message>
    <message>
        <source>Results of the experiment</source>
        <translation>Ergebnisse des Experiments</translation>
    </message>
    <message>
        <source>Deviation is how much the trials vary. A gap is by how much a value is worse than the one under Gap to.</source>
        <translation>Die Streuung sagt, wie stark die Versuche schwanken. Der Abstand sagt, um wie viel ein Wert schlechter ist als der unter „Abstand zu“.</translation>
    </message>
</context>
<context>
    <name>gantry::StatusLine</name>
    <message>
        <source>Progress of the run</source>
        <translation>Fortschritt des Laufs</translation>
    </message>
</context>
<context>
    <name>gantry::Text</name>
    <message>
        <source>On time</source>
        <translation>Pünktlich</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>%1 zu spät</translation>
    </message>
    <message>
        <source>%1 early</source>
        <translation>%1 vor Termin</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Liefertermin</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>Verspätung</translation>
    </message>
    <message>
        <source>Why late</source>
        <translation>Grund der Verspätung</translation>
    </message>
    <message>
        <source>Where the order&apos;s time went</source>
        <translation>Wo die Zeit des Auftrags blieb</translation>
    </message>
    <message>
        <source>Held up by</source>
        <translation>Aufgehalten von</translation>
    </message>
    <message>
        <source>Even in an empty shop</source>
        <translation>Selbst ohne andere Aufträge</translation>
    </message>
    <message>
        <source>Why then</source>
        <translation>Warum erst dann</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Puffer</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Late even in an empty shop</source>
        <translation>Selbst ohne andere Aufträge verspätet</translation>
    </message>
    <message>
        <source>Bottlenecks</source>
        <translation>Engpässe</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>%L1% busy, %2 of queueing</source>
        <translation>%L1 % belegt, %2 Wartezeit</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>Belegt</translation>
    </message>
    <message>
        <source>%L1% of its working time</source>
        <translation>%L1 % der Arbeitszeit</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Bearbeitung</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Rüstzeit</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Leerlauf</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Arbeitsfrei</translation>
    </message>
    <message>
        <source>Queueing</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>By late orders</source>
        <translation>Davon verspätete Aufträge</translation>
    </message>
    <message>
        <source>Critical path</source>
        <translation>Kritischer Pfad</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Arbeitsgänge</translation>
    </message>
    <message>
        <source>%L1</source>
        <translation>%L1</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>What moved</source>
        <translation>Was verschoben wurde</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Other machine</source>
        <translation>Andere Maschine</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 %2 (most at %3)</source>
        <translation>%1 %2 (meist an %3)</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Verschoben</translation>
    </message>
    <message>
        <source>New in this schedule</source>
        <translation>Neu in dieser Belegung</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>%1 später</translation>
    </message>
    <message>
        <source>%1 earlier</source>
        <translation>%1 früher</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Von %1</translation>
    </message>
    <message>
        <source>Old start</source>
        <translation>Alter Beginn</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Arbeitsgang</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>Bearbeitung</translation>
    </message>
    <message>
        <source>Wait after</source>
        <translation>Liegezeit</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Fixiert</translation>
    </message>
    <message>
        <source>Machine and start</source>
        <translation>Maschine und Beginn</translation>
    </message>
    <message>
        <source>Order %1</source>
        <translation>Auftrag %1</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Rüstfamilie</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Late orders</source>
        <translation>Verspätete Aufträge</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
    <message>
        <source>Machine use</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1 %</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>• %1</source>
        <translation>• %1</translation>
    </message>
    <message>
        <source>• %1: %2</source>
        <translation>• %1: %2</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Gantry</source>
        <translation>Gantry</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>%1 could not be written.</source>
        <translation>%1 ließ sich nicht schreiben.</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>ddd d MMM, HH:mm:ss</source>
        <translation>ddd dd.MM., HH:mm:ss</translation>
    </message>
    <message>
        <source>ddd d MMM, HH:mm</source>
        <translation>ddd dd.MM., HH:mm</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 min %2 s</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>Finish early</source>
        <translation>Früh fertig</translation>
    </message>
    <message>
        <source>Least setup</source>
        <translation>Wenig Rüsten</translation>
    </message>
    <message>
        <source>Least transport</source>
        <translation>Wenig Transport</translation>
    </message>
    <message>
        <source>Meet due dates</source>
        <translation>Termine halten</translation>
    </message>
    <message>
        <source>Least machine time</source>
        <translation>Wenig Maschinenzeit</translation>
    </message>
    <message>
        <source>Balance the load</source>
        <translation>Last ausgleichen</translation>
    </message>
    <message>
        <source>Makespan</source>
        <translation>Gesamtdauer</translation>
    </message>
    <message>
        <source>Machine time</source>
        <translation>Maschinenzeit</translation>
    </message>
    <message>
        <source>Busiest machine</source>
        <translation>Höchste Maschinenlast</translation>
    </message>
    <message>
        <source>Hypervolume (more is better)</source>
        <translation>Hypervolumen (mehr ist besser)</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 mehr</translation>
    </message>
    <message>
        <source>%1 less</source>
        <translation>%1 weniger</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>%L1 mehr</translation>
    </message>
    <message>
        <source>%L1 fewer</source>
        <translation>%L1 weniger</translation>
    </message>
    <message>
        <source>%L1 pt higher</source>
        <translation>%L1 Pkt. höher</translation>
    </message>
    <message>
        <source>%L1 pt lower</source>
        <translation>%L1 Pkt. niedriger</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Some of these plans have a unit of time and others have none, so their times cannot be compared.</source>
        <translation>Nur manche dieser Pläne haben eine Zeiteinheit; ihre Zeiten sind daher nicht vergleichbar.</translation>
    </message>
    <message>
        <source>These plans start at different times. Each chart begins at its own plan&apos;s start; differences are by the clock.</source>
        <translation>Diese Pläne beginnen zu verschiedenen Zeiten. Jedes Diagramm fängt beim Beginn seines Plans an; Unterschiede gelten nach der Uhr.</translation>
    </message>
    <message>
        <source>Seconds of search</source>
        <translation>Suchzeit in Sekunden</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>These are the first %L1 of %L2.</source>
        <translation>Das sind die ersten %L1 von %L2.</translation>
    </message>
    <message>
        <source>%1:  %2</source>
        <translation>%1:  %2</translation>
    </message>
    <message>
        <source>Differences are from %1</source>
        <translation>Unterschiede beziehen sich auf %1</translation>
    </message>
    <message>
        <source>Comparison: figures</source>
        <translation>Vergleich: Kennzahlen</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Comparison: schedules</source>
        <translation>Vergleich: Belegungen</translation>
    </message>
    <message>
        <source>Comparison: runs</source>
        <translation>Vergleich: Läufe</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Konvergenz</translation>
    </message>
    <message>
        <source>Comparison: changes</source>
        <translation>Vergleich: Änderungen</translation>
    </message>
    <message>
        <source>Changes to the plan</source>
        <translation>Änderungen am Plan</translation>
    </message>
    <message>
        <source>These runs solved the same plan.</source>
        <translation>Diese Läufe beruhen auf demselben Plan.</translation>
    </message>
    <message>
        <source>Orders that became late or on time</source>
        <translation>Neu verspätete und neu pünktliche Aufträge</translation>
    </message>
    <message>
        <source>No order became late or on time.</source>
        <translation>Kein Auftrag ist neu verspätet oder neu pünktlich.</translation>
    </message>
    <message>
        <source>Operations that moved</source>
        <translation>Verschobene Arbeitsgänge</translation>
    </message>
    <message>
        <source>No operation moved.</source>
        <translation>Kein Arbeitsgang wurde verschoben.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>Not in the plan</source>
        <translation>Nicht im Plan</translation>
    </message>
    <message>
        <source>%1 (%2 late)</source>
        <translation>%1 (%2 zu spät)</translation>
    </message>
    <message>
        <source>New, and late</source>
        <translation>Neu und verspätet</translation>
    </message>
    <message>
        <source>Became late</source>
        <translation>Nun verspätet</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Became on time</source>
        <translation>Nun pünktlich</translation>
    </message>
    <message>
        <source>No longer due</source>
        <translation>Kein Termin mehr</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>another machine</source>
        <translation>andere Maschine</translation>
    </message>
    <message>
        <source>not moved</source>
        <translation>nicht verschoben</translation>
    </message>
    <message>
        <source>%1, another machine</source>
        <translation>%1, andere Maschine</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>How it was made</source>
        <translation>Wie er entstand</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Unterschied</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>%1 (was %2)</source>
        <translation>%1 (war %2)</translation>
    </message>
    <message>
        <source>Complete in %1</source>
        <translation>Fertig in %1</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>In %1</translation>
    </message>
    <message>
        <source>–</source>
        <translation>–</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>%1 %2 (%3)</source>
        <translation>%1 %2 (%3)</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Calendar %1</source>
        <translation>Kalender %1</translation>
    </message>
    <message>
        <source>Machine %1</source>
        <translation>Maschine %1</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation>Umrüstzeiten</translation>
    </message>
    <message>
        <source>Only how it is written, such as the order of rows</source>
        <translation>Nur die Schreibweise, etwa die Reihenfolge der Zeilen</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Operation %1 / %2</source>
        <translation>Arbeitsgang %1 / %2</translation>
    </message>
    <message>
        <source>%1, %2 to %3</source>
        <translation>%1, %2 bis %3</translation>
    </message>
    <message>
        <source>any</source>
        <translation>jede</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm</source>
        <translation>ddd dd.MM.yyyy, HH:mm</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm:ss</source>
        <translation>ddd dd.MM.yyyy, HH:mm:ss</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Aktuelle Zeit</translation>
    </message>
    <message>
        <source>Repeated setup</source>
        <translation>Erneutes Rüsten</translation>
    </message>
    <message>
        <source>Waived</source>
        <translation>Entfällt</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Nötig</translation>
    </message>
    <message>
        <source>On %1, %2 to %3</source>
        <translation>Auf %1, %2 nach %3</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Mehrarbeit</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>Set up for</source>
        <translation>Gerüstet für</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>Stillstand</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewichtung</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Vorgängeraufträge</translation>
    </message>
    <message>
        <source>Routing</source>
        <translation>Arbeitsplan</translation>
    </message>
    <message>
        <source>setup %1</source>
        <translation>Rüsten %1</translation>
    </message>
    <message>
        <source>%1 a piece</source>
        <translation>%1 je Stück</translation>
    </message>
    <message>
        <source>Done on %1, %2 to %3</source>
        <translation>Fertig auf %1, %2 bis %3</translation>
    </message>
    <message>
        <source>Running on %1 since %2</source>
        <translation>Läuft auf %1 seit %2</translation>
    </message>
    <message>
        <source>%1, %2 in all</source>
        <translation>%1, insgesamt %2</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1, Beginn %2</translation>
    </message>
    <message>
        <source>On %1</source>
        <translation>Auf %1</translation>
    </message>
    <message>
        <source>Setup and transport. Zhang, Hu, Sun and Zhang, 2020</source>
        <translation>Rüsten und Transport. Zhang, Hu, Sun und Zhang, 2020</translation>
    </message>
    <message>
        <source>Machine shop</source>
        <translation>Mechanische Fertigung</translation>
    </message>
    <message>
        <source>40 orders with shifts and due dates. Synthetic</source>
        <translation>40 Aufträge mit Schichten und Lieferterminen. Synthetisch</translation>
    </message>
    <message>
        <source>Large machine shop</source>
        <translation>Große mechanische Fertigung</translation>
    </message>
    <message>
        <source>200 orders with shifts and due dates. Synthetic</source>
        <translation>200 Aufträge mit Schichten und Lieferterminen. Synthetisch</translation>
    </message>
    <message>
        <source>Hu 4 × 4</source>
        <translation>Hu 4 × 4</translation>
    </message>
    <message>
        <source>Classic job shop. Hu, Wang, Cai and Cheng, 2023</source>
        <translation>Klassischer Job-Shop. Hu, Wang, Cai und Cheng, 2023</translation>
    </message>
    <message>
        <source>Jiang 8 × 8</source>
        <translation>Jiang 8 × 8</translation>
    </message>
    <message>
        <source>Flexible job shop. Jiang, Yu and Chen, 2023</source>
        <translation>Flexibler Job-Shop. Jiang, Yu und Chen, 2023</translation>
    </message>
    <message>
        <source>Zhang 4 × 5</source>
        <translation>Zhang 4 × 5</translation>
    </message>
    <message>
        <source>Zhang 8 × 8</source>
        <translation>Zhang 8 × 8</translation>
    </message>
    <message>
        <source>Zhang 10 × 10</source>
        <translation>Zhang 10 × 10</translation>
    </message>
    <message>
        <source>Zhang 15 × 10</source>
        <translation>Zhang 15 × 10</translation>
    </message>
    <message>
        <source>Operations that will be left without a machine (%1): %2</source>
        <translation>Arbeitsgänge, die dann keine Maschine haben (%1): %2</translation>
    </message>
    <message>
        <source>Operations that will keep their other machines (%1): %2</source>
        <translation>Arbeitsgänge, die ihre anderen Maschinen behalten (%1): %2</translation>
    </message>
    <message>
        <source>Operations that will be unlocked (%1): %2</source>
        <translation>Arbeitsgänge, deren Fixierung gelöst wird (%1): %2</translation>
    </message>
    <message>
        <source>Operations that will no longer count as running or done (%1): %2</source>
        <translation>Arbeitsgänge, die nicht mehr als laufend oder fertig gelten (%1): %2</translation>
    </message>
    <message>
        <source>Transport times that will be deleted: %L1</source>
        <translation>Transportzeiten, die gelöscht werden: %L1</translation>
    </message>
    <message>
        <source>Changeovers that will be deleted: %L1</source>
        <translation>Umrüstzeiten, die gelöscht werden: %L1</translation>
    </message>
    <message>
        <source>Machines that will then work around the clock (%1): %2</source>
        <translation>Maschinen, die dann rund um die Uhr arbeiten (%1): %2</translation>
    </message>
    <message>
        <source>Orders that will no longer wait for it (%1): %2</source>
        <translation>Aufträge, die nicht mehr darauf warten (%1): %2</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message numerus="yes">
        <source>%L1 generations</source>
        <translation>
            <numerusform>%L1 Generation</numerusform>
            <numerusform>%L1 Generationen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 evaluations</source>
        <translation>
            <numerusform>%L1 Bewertung</numerusform>
            <numerusform>%L1 Bewertungen</numerusform>
        </translation>
    </message>
    <message>
        <source>The best is 0, so worse values have no gap in percent.</source>
        <translation>Der beste Wert ist 0; schlechtere haben daher keinen Abstand in Prozent.</translation>
    </message>
    <message>
        <source>Gaps are to %1.</source>
        <translation>Abstände beziehen sich auf %1.</translation>
    </message>
    <message>
        <source>Gaps are to the best found, %1.</source>
        <translation>Abstände beziehen sich auf das beste Ergebnis, %1.</translation>
    </message>
    <message>
        <source>Tick at least one algorithm.</source>
        <translation>Kreuzen Sie mindestens einen Algorithmus an.</translation>
    </message>
    <message>
        <source>Trials: %L1</source>
        <translation>Versuche: %L1</translation>
    </message>
    <message>
        <source>Trials: %L1, for up to %2 in all</source>
        <translation>Versuche: %L1, zusammen bis zu %2</translation>
    </message>
    <message>
        <source>Trial %L1 of %L2: %3, seed %4</source>
        <translation>Versuch %L1 von %L2: %3, Startwert %4</translation>
    </message>
    <message numerus="yes">
        <source>Cancelled after %L1 of %L2 trials. %3</source>
        <translation>
            <numerusform>Nach %L1 von %L2 Versuch abgebrochen. %3</numerusform>
            <numerusform>Nach %L1 von %L2 Versuchen abgebrochen. %3</numerusform>
        </translation>
    </message>
    <message>
        <source>No trial found a schedule.</source>
        <translation>Kein Versuch hat eine Belegung gefunden.</translation>
    </message>
    <message>
        <source>The experiment failed: %1</source>
        <translation>Das Experiment ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>Finished. %1</source>
        <translation>Beendet. %1</translation>
    </message>
    <message>
        <source>%1 (%L2 failed)</source>
        <translation>%1 (%L2 fehlgeschlagen)</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithmus</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Bestwert</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Best gap</source>
        <translation>Bester Abstand</translation>
    </message>
    <message>
        <source>Mean gap</source>
        <translation>Mittl. Abstand</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>HH:mm:ss</source>
        <translation>HH:mm:ss</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>MMMM yyyy</source>
        <translation>MMMM yyyy</translation>
    </message>
    <message>
        <source>dddd d MMMM yyyy</source>
        <translation>dddd, d. MMMM yyyy</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>ddd dd.MM.</translation>
    </message>
    <message>
        <source>ddd d</source>
        <translation>ddd d.</translation>
    </message>
    <message>
        <source>d</source>
        <translation>d</translation>
    </message>
    <message>
        <source>No family</source>
        <translation>Keine Rüstfamilie</translation>
    </message>
    <message>
        <source>Under %1 to spare</source>
        <translation>Unter %1 Reserve</translation>
    </message>
    <message>
        <source>Up to %1 late</source>
        <translation>Bis %1 zu spät</translation>
    </message>
    <message>
        <source>Over %1 late</source>
        <translation>Über %1 zu spät</translation>
    </message>
    <message>
        <source>No due date</source>
        <translation>Kein Liefertermin</translation>
    </message>
    <message>
        <source>Under %1</source>
        <translation>Unter %1</translation>
    </message>
    <message>
        <source>No slack</source>
        <translation>Kein Puffer</translation>
    </message>
    <message>
        <source>More slack</source>
        <translation>Mehr Puffer</translation>
    </message>
    <message>
        <source>and %L1 more; colours repeat</source>
        <translation>und %L1 weitere; Farben wiederholen sich</translation>
    </message>
    <message>
        <source>Machine locked</source>
        <translation>Maschine fixiert</translation>
    </message>
    <message>
        <source>Start locked</source>
        <translation>Beginn fixiert</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Stillstand</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Unterbrochen</translation>
    </message>
    <message>
        <source>Late order</source>
        <translation>Verspäteter Auftrag</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message>
        <source>%1 is down</source>
        <translation>%1 steht still</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>ddd HH:mm</source>
        <translation>ddd HH:mm</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>dd.MM.</translation>
    </message>
    <message>
        <source>d MMM yy</source>
        <translation>dd.MM.yy</translation>
    </message>
    <message>
        <source>MMM</source>
        <translation>MMM</translation>
    </message>
    <message>
        <source>No schedule is best at everything: finishing sooner may take more setups. Choose two or three goals, and Gantry finds the schedules that no other beats in all of them. You pick the one to use.</source>
        <translation>Keine Belegung ist in allem die beste: Früher fertig zu sein kann mehr Rüsten kosten. Wählen Sie zwei oder drei Ziele, und Gantry findet die Belegungen, die keine andere in allen übertrifft. Sie entscheiden, welche gilt.</translation>
    </message>
    <message>
        <source>See what each goal costs</source>
        <translation>Sehen, was jedes Ziel kostet</translation>
    </message>
    <message>
        <source>Beaten by another</source>
        <translation>Von einer anderen übertroffen</translation>
    </message>
    <message>
        <source>Beyond a limit</source>
        <translation>Außerhalb einer Grenze</translation>
    </message>
    <message>
        <source>Limits: %1</source>
        <translation>Grenzen: %1</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>Gewählt: %1</translation>
    </message>
    <message>
        <source>Selected: %1. Against the current schedule: %2</source>
        <translation>Gewählt: %1. Gegenüber der aktuellen Belegung: %2</translation>
    </message>
    <message>
        <source>Schedules</source>
        <translation>Belegungen</translation>
    </message>
    <message>
        <source>Trade-offs</source>
        <translation>Kompromisse</translation>
    </message>
    <message>
        <source>%1: trade-offs</source>
        <translation>%1: Kompromisse</translation>
    </message>
    <message>
        <source>Earliest end</source>
        <translation>Frühestes Ende</translation>
    </message>
    <message>
        <source>Least lateness</source>
        <translation>Geringste Verspätung</translation>
    </message>
    <message>
        <source>Most even load</source>
        <translation>Gleichmäßigste Last</translation>
    </message>
    <message>
        <source>%1 more setup</source>
        <translation>%1 mehr Rüstzeit</translation>
    </message>
    <message>
        <source>%1 less setup</source>
        <translation>%1 weniger Rüstzeit</translation>
    </message>
    <message>
        <source>%1 more transport</source>
        <translation>%1 mehr Transport</translation>
    </message>
    <message>
        <source>%1 less transport</source>
        <translation>%1 weniger Transport</translation>
    </message>
    <message>
        <source>%1 more lateness</source>
        <translation>%1 mehr Verspätung</translation>
    </message>
    <message>
        <source>%1 less lateness</source>
        <translation>%1 weniger Verspätung</translation>
    </message>
    <message>
        <source>%1 more machine time</source>
        <translation>%1 mehr Maschinenzeit</translation>
    </message>
    <message>
        <source>%1 less machine time</source>
        <translation>%1 weniger Maschinenzeit</translation>
    </message>
    <message>
        <source>%1 more on the busiest machine</source>
        <translation>%1 mehr auf der Engpassmaschine</translation>
    </message>
    <message>
        <source>%1 less on the busiest machine</source>
        <translation>%1 weniger auf der Engpassmaschine</translation>
    </message>
    <message>
        <source>1 more late order</source>
        <translation>1 verspäteter Auftrag mehr</translation>
    </message>
    <message>
        <source>1 late order fewer</source>
        <translation>1 verspäteter Auftrag weniger</translation>
    </message>
    <message>
        <source>%L1 more late orders</source>
        <translation>%L1 verspätete Aufträge mehr</translation>
    </message>
    <message>
        <source>%L1 late orders fewer</source>
        <translation>%L1 verspätete Aufträge weniger</translation>
    </message>
    <message>
        <source>%1 (other plan)</source>
        <translation>%1 (anderer Plan)</translation>
    </message>
    <message>
        <source>%1, schedule %2</source>
        <translation>%1, Belegung %2</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Best in every goal</source>
        <translation>In jedem Ziel die beste</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Ausgewogen</translation>
    </message>
    <message>
        <source>Beaten</source>
        <translation>Übertroffen</translation>
    </message>
    <message>
        <source>No difference in these goals</source>
        <translation>Kein Unterschied in diesen Zielen</translation>
    </message>
    <message>
        <source>%1 at most %2</source>
        <translation>%1 höchstens %2</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Against current</source>
        <translation>Unterschied zur aktuellen</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Zu spät</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>“%1” is neither x for yes nor empty for no.</source>
        <translation>„%1“ ist weder x für ja noch leer für nein.</translation>
    </message>
    <message>
        <source>This cell cannot be empty. To remove its row, choose Delete Rows.</source>
        <translation>Diese Zelle darf nicht leer sein. Um ihre Zeile zu entfernen, wählen Sie „Zeilen löschen“.</translation>
    </message>
    <message>
        <source>There is a “%1” already.</source>
        <translation>„%1“ gibt es schon.</translation>
    </message>
    <message>
        <source>“%1” could mean %2 or %3. Type one of these.</source>
        <translation>„%1“ kann %2 oder %3 bedeuten. Geben Sie eines davon ein.</translation>
    </message>
    <message>
        <source>“%1” is not a number such as %2.</source>
        <translation>„%1“ ist keine Zahl wie %2.</translation>
    </message>
    <message>
        <source>“%1” needs a plan with a unit. Type a plain number, or choose a unit under Settings.</source>
        <translation>„%1“ geht nur in einem Plan mit Einheit. Geben Sie eine bloße Zahl ein, oder wählen Sie unter „Einstellungen“ eine Einheit.</translation>
    </message>
    <message>
        <source>“%1” is not a duration such as 90, 1:30 or %2h.</source>
        <translation>„%1“ ist keine Dauer wie 90, 1:30 oder %2h.</translation>
    </message>
    <message>
        <source>“%1” is not a time of day such as 07:30.</source>
        <translation>„%1“ ist keine Uhrzeit wie 07:30.</translation>
    </message>
    <message>
        <source>“%1” is not a date and time such as 2027-03-22 06:00.</source>
        <translation>„%1“ ist kein Datum mit Uhrzeit wie 22.03.2027 06:00.</translation>
    </message>
    <message>
        <source>Fill in “Ran from” first.</source>
        <translation>Füllen Sie zuerst „Ist-Beginn“ aus.</translation>
    </message>
    <message>
        <source>A date without a time means the end of that day</source>
        <translation>Ein Datum ohne Uhrzeit meint das Ende dieses Tages</translation>
    </message>
    <message>
        <source>Work on the order starts no earlier</source>
        <translation>Früher beginnt die Arbeit am Auftrag nicht</translation>
    </message>
    <message>
        <source>How many times its lateness counts</source>
        <translation>Faktor, mit dem seine Verspätung zählt</translation>
    </message>
    <message>
        <source>Such as a colour or material, for changeovers</source>
        <translation>Etwa Farbe oder Werkstoff, für Umrüstzeiten</translation>
    </message>
    <message>
        <source>Orders that must be complete first, with ; between them</source>
        <translation>Aufträge, die vorher fertig sein müssen, durch ; getrennt</translation>
    </message>
    <message>
        <source>Edit it in the table below</source>
        <translation>In der Tabelle unten zu bearbeiten</translation>
    </message>
    <message>
        <source>Without one, the machine works around the clock</source>
        <translation>Ohne Kalender arbeitet die Maschine rund um die Uhr</translation>
    </message>
    <message>
        <source>The family that ran last before the plan begins</source>
        <translation>Die Rüstfamilie, die vor Planbeginn zuletzt lief</translation>
    </message>
    <message>
        <source>Edit it in the table beside this one</source>
        <translation>In der Tabelle daneben zu bearbeiten</translation>
    </message>
    <message>
        <source>* stands for any other family</source>
        <translation>* steht für jede andere Rüstfamilie</translation>
    </message>
    <message>
        <source>From family</source>
        <translation>Von Rüstfamilie</translation>
    </message>
    <message>
        <source>To family</source>
        <translation>Nach Rüstfamilie</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Added to the operation&apos;s own setup</source>
        <translation>Kommt zur Rüstzeit des Arbeitsgangs hinzu</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>A night shift belongs to the day on which it begins</source>
        <translation>Eine Nachtschicht gehört zu dem Tag, an dem sie beginnt</translation>
    </message>
    <message>
        <source>An operation needs a number. For one more machine, repeat the number of its operation.</source>
        <translation>Ein Arbeitsgang braucht eine Nummer. Für eine weitere Maschine wiederholen Sie die Nummer ihres Arbeitsgangs.</translation>
    </message>
    <message>
        <source>Repeat a number to give that operation a choice of machines</source>
        <translation>Wiederholen Sie eine Nummer, um dem Arbeitsgang mehrere Maschinen zur Wahl zu geben</translation>
    </message>
    <message>
        <source>Per lot</source>
        <translation>Je Los</translation>
    </message>
    <message>
        <source>Per piece</source>
        <translation>Je Stück</translation>
    </message>
    <message>
        <source>Processing time that is multiplied by the quantity</source>
        <translation>Bearbeitungszeit, die mit der Menge multipliziert wird</translation>
    </message>
    <message>
        <source>Such as drying or cooling; it needs no machine</source>
        <translation>Etwa Trocknen oder Abkühlen; braucht keine Maschine</translation>
    </message>
    <message>
        <source>If it differs from the order&apos;s</source>
        <translation>Falls sie von der des Auftrags abweicht</translation>
    </message>
    <message>
        <source>Locked to</source>
        <translation>Fixiert auf</translation>
    </message>
    <message>
        <source>The operation must run on this machine</source>
        <translation>Der Arbeitsgang muss auf dieser Maschine laufen</translation>
    </message>
    <message>
        <source>Locked start</source>
        <translation>Fixierter Beginn</translation>
    </message>
    <message>
        <source>Its processing must start at this moment</source>
        <translation>Seine Bearbeitung muss zu diesem Zeitpunkt beginnen</translation>
    </message>
    <message>
        <source>Ran from</source>
        <translation>Ist-Beginn</translation>
    </message>
    <message>
        <source>When its processing really started</source>
        <translation>Wann seine Bearbeitung tatsächlich begann</translation>
    </message>
    <message>
        <source>Ran until</source>
        <translation>Ist-Ende</translation>
    </message>
    <message>
        <source>When it really ended; empty while it is running</source>
        <translation>Wann er tatsächlich endete; leer, solange er läuft</translation>
    </message>
    <message>
        <source>Ran on</source>
        <translation>Ist-Maschine</translation>
    </message>
    <message>
        <source>Runs for</source>
        <translation>Ist-Dauer</translation>
    </message>
    <message>
        <source>The processing that it will take in all, if it is running and not as planned</source>
        <translation>Seine gesamte Bearbeitungszeit, wenn er läuft und vom Plan abweicht</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>Das ist zu groß.</translation>
    </message>
    <message>
        <source>RUSH-%1</source>
        <translation>EIL-%1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 verschieben</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Beginn</translation>
    </message>
    <message>
        <source>It runs from %1 until %2.</source>
        <translation>Er läuft von %1 bis %2.</translation>
    </message>
    <message>
        <source>Lock Everything Before</source>
        <translation>Alles davor fixieren</translation>
    </message>
    <message>
        <source>&amp;Before</source>
        <translation>&amp;Vor</translation>
    </message>
    <message>
        <source>All that starts before then keeps its machine and its start. Optimise and Improve plan the rest around it.</source>
        <translation>Alles, was davor beginnt, behält Maschine und Beginn. „Optimieren“ und „Verbessern“ planen den Rest darum herum.</translation>
    </message>
    <message>
        <source>It is &amp;now</source>
        <translation>Es ist &amp;jetzt</translation>
    </message>
    <message>
        <source>Work up to then went as &amp;scheduled</source>
        <translation>Die Arbeit bis dahin lief wie &amp;geplant</translation>
    </message>
    <message>
        <source>You can correct single operations afterwards. What has not started is planned from now on.</source>
        <translation>Einzelne Arbeitsgänge können Sie danach korrigieren. Was nicht begonnen hat, wird ab jetzt geplant.</translation>
    </message>
    <message>
        <source>Progress of %1</source>
        <translation>Fortschritt von %1</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Melden</translation>
    </message>
    <message>
        <source>&amp;It is</source>
        <translation>&amp;Status</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>Nicht begonnen</translation>
    </message>
    <message>
        <source>&amp;Started</source>
        <translation>&amp;Begonnen</translation>
    </message>
    <message>
        <source>&amp;Ended</source>
        <translation>Be&amp;endet</translation>
    </message>
    <message>
        <source>Work &amp;left</source>
        <translation>&amp;Restarbeit</translation>
    </message>
    <message>
        <source>As expected</source>
        <translation>Wie erwartet</translation>
    </message>
    <message>
        <source>If that is after now, &amp;other work up to then went as scheduled</source>
        <translation>Falls das nach der aktuellen Zeit liegt, lief die &amp;übrige Arbeit bis dahin wie geplant</translation>
    </message>
    <message>
        <source>Add a Breakdown</source>
        <translation>Störung eintragen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Von</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>&amp;Bis</translation>
    </message>
    <message>
        <source>You can also hold Shift and drag along the machine&apos;s row.</source>
        <translation>Sie können auch mit gedrückter Umschalttaste in der Zeile der Maschine ziehen.</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>Add a Rush Order</source>
        <translation>Eilauftrag einfügen</translation>
    </message>
    <message>
        <source>&amp;Order</source>
        <translation>&amp;Auftrag</translation>
    </message>
    <message>
        <source>&amp;Routing as in</source>
        <translation>Arbeits&amp;plan wie</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>&amp;Menge</translation>
    </message>
    <message>
        <source>&amp;Due</source>
        <translation>&amp;Liefertermin</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>&amp;Gewichtung</translation>
    </message>
    <message>
        <source>It goes ahead of all that has not started. Improve then looks for a gentler way to meet its due date.</source>
        <translation>Er kommt vor alles, was nicht begonnen hat. „Verbessern“ sucht dann einen schonenderen Weg, seinen Termin zu halten.</translation>
    </message>
    <message>
        <source>That would change no lock.</source>
        <translation>Das würde keine Fixierung ändern.</translation>
    </message>
    <message>
        <source>Locked starts: %L1. Locked to a machine only: %L2.</source>
        <translation>Mit fixiertem Beginn: %L1. Nur auf eine Maschine fixiert: %L2.</translation>
    </message>
    <message>
        <source>Operations done: %L1. Running: %L2.</source>
        <translation>Fertige Arbeitsgänge: %L1. Laufende: %L2.</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>That is before the plan&apos;s start.</source>
        <translation>Das liegt vor dem Planbeginn.</translation>
    </message>
    <message>
        <source>Work has been reported up to %1, so now cannot be earlier.</source>
        <translation>Arbeit ist bis %1 gemeldet; die aktuelle Zeit kann daher nicht früher liegen.</translation>
    </message>
    <message>
        <source>Now moves to %1.</source>
        <translation>Die aktuelle Zeit rückt auf %1.</translation>
    </message>
    <message>
        <source>The times of %1 are cut to fit.</source>
        <translation>Die Zeiten von %1 werden passend gekürzt.</translation>
    </message>
    <message>
        <source>No longer counted as started: %1.</source>
        <translation>Gilt nicht mehr als begonnen: %1.</translation>
    </message>
    <message>
        <source>A breakdown must end after it begins.</source>
        <translation>Eine Störung muss nach ihrem Beginn enden.</translation>
    </message>
    <message>
        <source>Breakdown of %1</source>
        <translation>Störung an %1</translation>
    </message>
    <message>
        <source>Remove Breakdown</source>
        <translation>Störung entfernen</translation>
    </message>
    <message>
        <source>The order needs a number.</source>
        <translation>Der Auftrag braucht eine Nummer.</translation>
    </message>
    <message>
        <source>Rush Order %1</source>
        <translation>Eilauftrag %1</translation>
    </message>
    <message>
        <source>Complete: %1, which is %2 late.</source>
        <translation>Fertig: %1, also %2 zu spät.</translation>
    </message>
    <message>
        <source>Complete: %1.</source>
        <translation>Fertig: %1.</translation>
    </message>
    <message>
        <source>It is an assembly; its parts are taken to be in stock.</source>
        <translation>Er ist eine Baugruppe; ihre Teile gelten als vorrätig.</translation>
    </message>
    <message>
        <source>Not possible for %1: %2.</source>
        <translation>Nicht möglich für %1: %2.</translation>
    </message>
    <message>
        <source>Being set up, and so locked: %1.</source>
        <translation>Wird gerüstet und ist daher fixiert: %1.</translation>
    </message>
    <message>
        <source>Locked starts that no longer hold are unlocked: %1.</source>
        <translation>Der fixierte Beginn ist nicht mehr haltbar und wird gelöst bei: %1.</translation>
    </message>
    <message>
        <source>%1 cannot go there: %2.</source>
        <translation>%1 kann nicht dorthin: %2.</translation>
    </message>
    <message>
        <source>No sooner: %1.</source>
        <translation>Früher geht es nicht: %1.</translation>
    </message>
    <message>
        <source>It has to end before its neighbour starts.</source>
        <translation>Er muss enden, bevor sein Nachbar beginnt.</translation>
    </message>
    <message>
        <source>%1 stays where it is. %2</source>
        <translation>%1 bleibt an seinem Platz. %2</translation>
    </message>
    <message>
        <source>%1 is the first on its machine.</source>
        <translation>%1 steht auf seiner Maschine an erster Stelle.</translation>
    </message>
    <message>
        <source>%1 is the last on its machine.</source>
        <translation>%1 steht auf seiner Maschine an letzter Stelle.</translation>
    </message>
    <message>
        <source>%1 cannot run on any machine above.</source>
        <translation>%1 kann auf keiner Maschine darüber laufen.</translation>
    </message>
    <message>
        <source>%1 cannot run on any machine below.</source>
        <translation>%1 kann auf keiner Maschine darunter laufen.</translation>
    </message>
    <message>
        <source>Everything starts as early as it can.</source>
        <translation>Alles beginnt so früh wie möglich.</translation>
    </message>
    <message>
        <source>Close All Gaps</source>
        <translation>Alle Lücken schließen</translation>
    </message>
    <message>
        <source>Fit Schedule to Plan</source>
        <translation>Belegung an Plan anpassen</translation>
    </message>
    <message>
        <source>%L1 instead of %L2</source>
        <translation>%L1 statt %L2</translation>
    </message>
    <message>
        <source>Weighted lateness</source>
        <translation>Gewichtete Verspätung</translation>
    </message>
    <message>
        <source>Operations moved</source>
        <translation>Verschobene Arbeitsgänge</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Belegung</translation>
    </message>
    <message>
        <source>Orders %L1–%L2 of %L3</source>
        <translation>Aufträge %L1–%L2 von %L3</translation>
    </message>
    <message>
        <source>Machines %L1–%L2 of %L3</source>
        <translation>Maschinen %L1–%L2 von %L3</translation>
    </message>
    <message>
        <source>Whole schedule</source>
        <translation>Ganze Belegung</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>late</source>
        <translation>verspätet</translation>
    </message>
    <message>
        <source>machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Qty</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Order due</source>
        <translation>Liefertermin</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Operations: %L1</source>
        <translation>Arbeitsgänge: %L1</translation>
    </message>
    <message>
        <source>Processing: %1</source>
        <translation>Bearbeitung: %1</translation>
    </message>
    <message>
        <source>Setup: %1</source>
        <translation>Rüstzeit: %1</translation>
    </message>
    <message>
        <source>Dispatch list: %1</source>
        <translation>Arbeitsliste: %1</translation>
    </message>
    <message>
        <source>Page %L1 of %L2</source>
        <translation>Seite %L1 von %L2</translation>
    </message>
    <message>
        <source>Export Schedule</source>
        <translation>Belegung exportieren</translation>
    </message>
    <message>
        <source>The chart could not be copied.</source>
        <translation>Das Diagramm ließ sich nicht kopieren.</translation>
    </message>
    <message>
        <source>Copied the chart</source>
        <translation>Diagramm kopiert</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>Es wurde nichts gedruckt.</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Pages sent to the printer: %L1</source>
        <translation>An den Drucker gesendete Seiten: %L1</translation>
    </message>
    <message>
        <source>Nothing is scheduled on these machines in this period.</source>
        <translation>Auf diesen Maschinen ist in diesem Zeitraum nichts eingeplant.</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>ddd dd.MM.yyyy</translation>
    </message>
    <message>
        <source>24:00</source>
        <translation>24:00</translation>
    </message>
    <message>
        <source>%L1 of %L2 machines</source>
        <translation>%L1 von %L2 Maschinen</translation>
    </message>
    <message>
        <source>d MMM yyyy, HH:mm</source>
        <translation>dd.MM.yyyy, HH:mm</translation>
    </message>
    <message>
        <source>As of %1</source>
        <translation>Stand: %1</translation>
    </message>
    <message>
        <source>Times in %1</source>
        <translation>Zeiten in %1</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Processing, then setup</source>
        <translation>Bearbeitung, dann Rüsten</translation>
    </message>
    <message>
        <source>Machine load</source>
        <translation>Maschinenauslastung</translation>
    </message>
    <message>
        <source>late even in an empty shop</source>
        <translation>selbst ohne andere Aufträge verspätet</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>Verspätung</translation>
    </message>
    <message>
        <source>Longest hold-up</source>
        <translation>Längste Verzögerung</translation>
    </message>
    <message>
        <source>Late orders with work on these pages</source>
        <translation>Verspätete Aufträge mit Arbeit auf diesen Seiten</translation>
    </message>
    <message>
        <source>Every order is on time.</source>
        <translation>Alle Aufträge sind pünktlich.</translation>
    </message>
    <message>
        <source>All of them are on time.</source>
        <translation>Sie sind alle pünktlich.</translation>
    </message>
    <message>
        <source>The other late orders</source>
        <translation>Die übrigen verspäteten Aufträge</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Whole schedule: %1</source>
        <translation>Ganze Belegung: %1</translation>
    </message>
    <message>
        <source>Orders: %L1</source>
        <translation>Aufträge: %L1</translation>
    </message>
    <message>
        <source>Machines: %L1</source>
        <translation>Maschinen: %L1</translation>
    </message>
    <message>
        <source>Population mean</source>
        <translation>Mittel der Population</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>Hypervolume</source>
        <translation>Hypervolumen</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet…</translation>
    </message>
    <message>
        <source>No schedule</source>
        <translation>Keine Belegung</translation>
    </message>
    <message>
        <source>Trade-offs: %L1</source>
        <translation>Kompromisse: %L1</translation>
    </message>
    <message>
        <source>%L1 late</source>
        <translation>%L1 verspätet</translation>
    </message>
    <message>
        <source>Made by hand</source>
        <translation>Manuell erstellt</translation>
    </message>
    <message>
        <source>Optimising, %1 s</source>
        <translation>Läuft seit %1 s</translation>
    </message>
    <message>
        <source>Finished in %1 s</source>
        <translation>Beendet in %1 s</translation>
    </message>
    <message>
        <source>Target met in %1 s</source>
        <translation>Zielwert in %1 s erreicht</translation>
    </message>
    <message>
        <source>Optimal in %1 s</source>
        <translation>Optimal in %1 s</translation>
    </message>
    <message>
        <source>Stopped after %1 s</source>
        <translation>Nach %1 s angehalten</translation>
    </message>
    <message>
        <source>Failed; see Problems</source>
        <translation>Fehlgeschlagen; siehe „Probleme“</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Started from</source>
        <translation>Ausgehend von</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>Neu &amp;laden</translation>
    </message>
    <message>
        <source>&amp;Into This Plan…</source>
        <translation>&amp;In diesen Plan…</translation>
    </message>
    <message>
        <source>As a &amp;New Plan…</source>
        <translation>Als &amp;neuen Plan…</translation>
    </message>
    <message>
        <source>Save an Empty &amp;Template…</source>
        <translation>Leere &amp;Vorlage speichern…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Prin&amp;t…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Optimise</source>
        <translation>&amp;Optimieren</translation>
    </message>
    <message>
        <source>&amp;Improve</source>
        <translation>&amp;Verbessern</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>S&amp;topp</translation>
    </message>
    <message>
        <source>&amp;Advanced…</source>
        <translation>&amp;Erweitert…</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>&amp;Einpassen</translation>
    </message>
    <message>
        <source>&amp;Runs</source>
        <translation>&amp;Läufe</translation>
    </message>
    <message>
        <source>&amp;Details</source>
        <translation>&amp;Details</translation>
    </message>
    <message>
        <source>&amp;Bottom Pane</source>
        <translation>&amp;Unterer Bereich</translation>
    </message>
    <message>
        <source>&amp;About Gantry</source>
        <translation>Über &amp;Gantry</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Beisp&amp;iel öffnen</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>I&amp;mportieren</translation>
    </message>
    <message>
        <source>Export &amp;Plan</source>
        <translation>&amp;Plan exportieren</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Schedule</source>
        <translation>Bele&amp;gung</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>Da&amp;rstellung</translation>
    </message>
    <message>
        <source>Update the orders from a spreadsheet, and keep machines and calendars</source>
        <translation>Die Aufträge aus einer Tabelle aktualisieren; Maschinen und Kalender bleiben</translation>
    </message>
    <message>
        <source>Optimise, starting from the schedule that is shown</source>
        <translation>Optimieren, ausgehend von der angezeigten Belegung</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>%1 has been changed by another program.</source>
        <translation>%1 wurde von einem anderen Programm geändert.</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>All plans</source>
        <translation>Alle Pläne</translation>
    </message>
    <message>
        <source>Mouse in the chart</source>
        <translation>Maus im Diagramm</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Klick</translation>
    </message>
    <message>
        <source>Select an operation or a machine</source>
        <translation>Arbeitsgang oder Maschine wählen</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Doppelklick</translation>
    </message>
    <message>
        <source>Zoom to the order</source>
        <translation>Auf den Auftrag zoomen</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Move an operation, or pan from empty space</source>
        <translation>Arbeitsgang verschieben; auf freier Fläche die Ansicht</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Umschalt+Ziehen</translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation>Rechtsklick</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Strg+Mausrad</translation>
    </message>
    <message>
        <source>Zoom around the pointer</source>
        <translation>Um den Zeiger zoomen</translation>
    </message>
    <message>
        <source>Shift+wheel</source>
        <translation>Umschalt+Mausrad</translation>
    </message>
    <message>
        <source>Pan in time</source>
        <translation>In der Zeit blättern</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Scroll the rows or, if they all fit, zoom</source>
        <translation>Zeilen scrollen oder, wenn alle passen, zoomen</translation>
    </message>
    <message>
        <source>Keys that look around the chart</source>
        <translation>Tasten zum Navigieren im Diagramm</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Pfeile</translation>
    </message>
    <message>
        <source>Select the next operation that way</source>
        <translation>Nächsten Arbeitsgang in dieser Richtung wählen</translation>
    </message>
    <message>
        <source>Ctrl+Left, Right</source>
        <translation>Strg+Links, Rechts</translation>
    </message>
    <message>
        <source>Go along the order</source>
        <translation>Dem Auftrag folgen</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>Rücktaste</translation>
    </message>
    <message>
        <source>Go to the operation that it waited for</source>
        <translation>Zum Arbeitsgang, auf den er wartete</translation>
    </message>
    <message>
        <source>Home, End</source>
        <translation>Pos1, Ende</translation>
    </message>
    <message>
        <source>Go to the ends of the row</source>
        <translation>Zu den Enden der Zeile</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Umschalt+Pfeile</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Ansicht verschieben</translation>
    </message>
    <message>
        <source>+, -</source>
        <translation>+, -</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Ctrl+F</source>
        <translation>Strg+F</translation>
    </message>
    <message>
        <source>Find an order</source>
        <translation>Auftrag suchen</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation>Auswahl aufheben</translation>
    </message>
    <message>
        <source>Keys that change the schedule</source>
        <translation>Tasten, die die Belegung ändern</translation>
    </message>
    <message>
        <source>Alt+arrows</source>
        <translation>Alt+Pfeile</translation>
    </message>
    <message>
        <source>Move by one place or machine</source>
        <translation>Um einen Platz oder eine Maschine verschieben</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Move to a machine and start</source>
        <translation>Zu Maschine und Beginn verschieben</translation>
    </message>
    <message>
        <source>L, Shift+L, U</source>
        <translation>L, Umschalt+L, U</translation>
    </message>
    <message>
        <source>Lock the start; lock the machine; unlock</source>
        <translation>Beginn fixieren; Maschine fixieren; lösen</translation>
    </message>
    <message>
        <source>R, D</source>
        <translation>R, D</translation>
    </message>
    <message>
        <source>Mark as running; as done</source>
        <translation>Als laufend melden; als fertig</translation>
    </message>
    <message>
        <source>Keys in the plan&apos;s tables</source>
        <translation>Tasten in den Tabellen des Plans</translation>
    </message>
    <message>
        <source>Tab, Enter</source>
        <translation>Tab, Eingabe</translation>
    </message>
    <message>
        <source>Finish the entry, and go right or to the next row</source>
        <translation>Eingabe beenden, nach rechts oder zur nächsten Zeile</translation>
    </message>
    <message>
        <source>F2, Esc</source>
        <translation>F2, Esc</translation>
    </message>
    <message>
        <source>Change the cell&apos;s text; leave it as it was</source>
        <translation>Text der Zelle ändern; unverändert lassen</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Unten</translation>
    </message>
    <message>
        <source>Pick from a list or a calendar</source>
        <translation>Aus einer Liste oder einem Kalender wählen</translation>
    </message>
    <message>
        <source>About Gantry</source>
        <translation>Über Gantry</translation>
    </message>
    <message>
        <source>Gantry %1</source>
        <translation>Gantry %1</translation>
    </message>
    <message>
        <source>A desktop scheduler for job shops.

Free software under the GNU General Public License, version 3 or later.
Made with Qt %1, Qt Charts and QCustomPlot.</source>
        <translation>Feinplanung für die Werkstattfertigung.

Freie Software unter der GNU General Public License, Version 3 oder neuer.
Erstellt mit Qt %1, Qt Charts und QCustomPlot.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Open a plan, press Optimise, and see when every order will be done.</source>
        <translation>Plan öffnen, „Optimieren“ drücken und sehen, wann jeder Auftrag fertig wird.</translation>
    </message>
    <message>
        <source>Late orders queue for %1</source>
        <translation>Verspätete Aufträge warten %1</translation>
    </message>
    <message>
        <source>Orders: %L1   Operations: %L2   Machines: %L3</source>
        <translation>Aufträge: %L1   Arbeitsgänge: %L2   Maschinen: %L3</translation>
    </message>
    <message>
        <source>Complete in this run</source>
        <translation>Fertig in diesem Lauf</translation>
    </message>
    <message>
        <source>In this run</source>
        <translation>In diesem Lauf</translation>
    </message>
    <message>
        <source>Double-click to see it in the charts</source>
        <translation>Ein Doppelklick zeigt es in den Diagrammen</translation>
    </message>
    <message>
        <source>%1 s each</source>
        <translation>je %1 s</translation>
    </message>
    <message>
        <source>%1 each</source>
        <translation>je %1</translation>
    </message>
    <message numerus="yes">
        <source>%L1 generations each</source>
        <translation>
            <numerusform>je %L1 Generation</numerusform>
            <numerusform>je %L1 Generationen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 evaluations each</source>
        <translation>
            <numerusform>je %L1 Bewertung</numerusform>
            <numerusform>je %L1 Bewertungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Several algorithms share the best mean.</source>
        <translation>Mehrere Algorithmen haben dasselbe beste Mittel.</translation>
    </message>
    <message>
        <source>Best on average: %1.</source>
        <translation>Im Mittel am besten: %1.</translation>
    </message>
    <message>
        <source>%1 · Seeds: %2 · %3</source>
        <translation>%1 · Startwerte: %2 · %3</translation>
    </message>
    <message>
        <source>yyyy</source>
        <translation>yyyy</translation>
    </message>
    <message>
        <source>%1 more weighted lateness</source>
        <translation>%1 mehr gewichtete Verspätung</translation>
    </message>
    <message>
        <source>%1 less weighted lateness</source>
        <translation>%1 weniger gewichtete Verspätung</translation>
    </message>
    <message>
        <source>Ends no later than %1</source>
        <translation>Ende spätestens %1</translation>
    </message>
    <message>
        <source>Give the calendar a name first.</source>
        <translation>Geben Sie dem Kalender zuerst einen Namen.</translation>
    </message>
    <message>
        <source>There is no machine “%1”.</source>
        <translation>Es gibt keine Maschine „%1“.</translation>
    </message>
    <message>
        <source>The machines that work these shifts, with ; between them</source>
        <translation>Die Maschinen, die in diesen Schichten arbeiten, durch ; getrennt</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>noch keine</translation>
    </message>
    <message>
        <source>around the clock</source>
        <translation>rund um die Uhr</translation>
    </message>
    <message>
        <source>Set the Present Time</source>
        <translation>Aktuelle Zeit setzen</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>What leads up to it must end in time, and so is locked too: %1.</source>
        <translation>Die Vorgänger müssen rechtzeitig enden und werden daher ebenfalls fixiert: %1.</translation>
    </message>
    <message>
        <source>What follows it could not keep its start, and so is unlocked too: %1.</source>
        <translation>Die Nachfolger könnten ihren Beginn nicht halten und werden daher ebenfalls gelöst: %1.</translation>
    </message>
    <message>
        <source>Lock the start of %1</source>
        <translation>Beginn von %1 fixieren</translation>
    </message>
    <message>
        <source>Lock %1 to %2</source>
        <extracomment>An operation, and then a machine.</extracomment>
        <translation>%1 auf %2 fixieren</translation>
    </message>
    <message>
        <source>Unlock %1</source>
        <translation>Fixierung von %1 lösen</translation>
    </message>
    <message>
        <source>Present time %1</source>
        <translation>Aktuelle Zeit %1</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>ddd HH:mm:ss</source>
        <translation>ddd HH:mm:ss</translation>
    </message>
    <message>
        <source>Late orders: the worst %L1 of %L2</source>
        <translation>Verspätete Aufträge: %L1 von %L2, mit der größten Verspätung</translation>
    </message>
    <message>
        <source>Late orders with work on these pages: the worst %L1 of %L2</source>
        <translation>Verspätete Aufträge mit Arbeit auf diesen Seiten: %L1 von %L2, mit der größten Verspätung</translation>
    </message>
    <message>
        <source>The &amp;Sample Spreadsheet…</source>
        <translation>&amp;Beispieltabelle…</translation>
    </message>
    <message>
        <source>Reset Pan&amp;es</source>
        <translation>&amp;Bereiche zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>&amp;Nächster Bereich</translation>
    </message>
    <message>
        <source>Pre&amp;vious Pane</source>
        <translation>V&amp;origer Bereich</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>The &amp;First Hour</source>
        <translation>Die &amp;erste Stunde</translation>
    </message>
    <message>
        <source>Mouse and &amp;Keys</source>
        <translation>&amp;Maus und Tasten</translation>
    </message>
    <message>
        <source>Go &amp;To</source>
        <translation>Ge&amp;he zu</translation>
    </message>
    <message>
        <source>Make a new schedule for the plan</source>
        <translation>Für den Plan eine neue Belegung erstellen</translation>
    </message>
    <message>
        <source>End the run, and keep its best schedule</source>
        <translation>Den Lauf beenden und seine beste Belegung behalten</translation>
    </message>
    <message>
        <source>Choose several goals, the algorithm and its settings</source>
        <translation>Mehrere Ziele, den Algorithmus und seine Einstellungen wählen</translation>
    </message>
    <message>
        <source>Save the schedule as pages, a picture or a spreadsheet</source>
        <translation>Die Belegung als Seiten, Bild oder Tabelle speichern</translation>
    </message>
    <message>
        <source>Lock, report progress, set the present time</source>
        <translation>Fixieren, Fortschritt melden, aktuelle Zeit setzen</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Strg+D</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Nach unten ausfüllen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D, Ctrl+Del</source>
        <translation>Strg+Umschalt+D, Strg+Entf</translation>
    </message>
    <message>
        <source>Duplicate rows; delete rows</source>
        <translation>Zeilen duplizieren; Zeilen löschen</translation>
    </message>
    <message>
        <source>Filter the rows</source>
        <translation>Zeilen filtern</translation>
    </message>
    <message>
        <source>Keys of the menus</source>
        <translation>Tasten der Menüs</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>Maus und Tasten</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Wirkung</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Rückgängig gemacht: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Wiederholt: %1</translation>
    </message>
    <message>
        <source>New here?</source>
        <translation>Neu hier?</translation>
    </message>
    <message>
        <source>Follow the guide to your first hour</source>
        <translation>Folgen Sie der Anleitung für die erste Stunde</translation>
    </message>
    <message>
        <source>yyyy-MM-dd</source>
        <extracomment>A date in a field that is typed into. Gantry reads yyyy-MM-dd, yyyy/MM/dd and dd.MM.yyyy.</extracomment>
        <translation>dd.MM.yyyy</translation>
    </message>
    <message>
        <source>This page is in English.</source>
        <translation>Diese Seite gibt es nur auf Englisch.</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no further goal</comment>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>What a plain number means. You can always type 1:30 or 2h instead.</source>
        <translation>Was eine bloße Zahl bedeutet. Sie können immer auch 1:30 oder 2h eingeben.</translation>
    </message>
    <message>
        <source>The plan&apos;s first moment. Dates and calendars need it.</source>
        <translation>Der erste Zeitpunkt des Plans. Termine und Kalender brauchen ihn.</translation>
    </message>
    <message>
        <source>That of the shop&apos;s clocks; UTC if empty.</source>
        <translation>Die der Uhren im Betrieb; UTC, wenn leer.</translation>
    </message>
    <message>
        <source>Nothing is scheduled before it, except operations with a locked start.</source>
        <translation>Davor wird nichts eingeplant, außer Arbeitsgängen mit fixiertem Beginn.</translation>
    </message>
    <message>
        <source>For an operation that directly follows its order&apos;s previous one.</source>
        <translation>Für einen Arbeitsgang, der direkt auf den vorigen seines Auftrags folgt.</translation>
    </message>
    <message>
        <source>No setup when an order stays on its machine</source>
        <translation>Kein Rüsten, wenn ein Auftrag auf seiner Maschine bleibt</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>Qualifikation</translation>
    </message>
    <message>
        <source>During</source>
        <translation>Während</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Person or tool</source>
        <translation>Person oder Werkzeug</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>How many there are alike, such as a crew of two setters</source>
        <translation>Wie viele gleiche es gibt, etwa ein Team aus zwei Einrichtern</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>Qualifikationen</translation>
    </message>
    <message>
        <source>With ; between them</source>
        <translation>Durch ; getrennt</translation>
    </message>
    <message>
        <source>Without one, they are there around the clock</source>
        <translation>Ohne Kalender sind sie rund um die Uhr da</translation>
    </message>
    <message>
        <source>Absences</source>
        <translation>Abwesenheiten</translation>
    </message>
    <message>
        <source>Work centre</source>
        <translation>Arbeitsplatzgruppe</translation>
    </message>
    <message>
        <source>Operations that name a work centre can run on each of its machines</source>
        <translation>Arbeitsgänge, die eine Arbeitsplatzgruppe nennen, können auf jeder ihrer Maschinen laufen</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Processing times are divided by it; 0.8 is a slower machine</source>
        <translation>Bearbeitungszeiten werden dadurch geteilt; 0,8 ist eine langsamere Maschine</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>The people and tools that all work on it needs</source>
        <translation>Die Personen und Werkzeuge, die jede Arbeit auf ihr braucht</translation>
    </message>
    <message>
        <source>Needs here</source>
        <translation>Bedarf hier</translation>
    </message>
    <message>
        <source>The people and tools that it needs only with this choice of machine</source>
        <translation>Die Personen und Werkzeuge, die er nur bei dieser Wahl der Maschine braucht</translation>
    </message>
    <message>
        <source>Run by</source>
        <translation>Bedient von</translation>
    </message>
    <message>
        <source>The people and tools that are on it while it is running</source>
        <translation>Die Personen und Werkzeuge, die daran arbeiten, solange er läuft</translation>
    </message>
    <message>
        <source>The people and tools that it needs, beside those of its machine</source>
        <translation>Die Personen und Werkzeuge, die er neben denen seiner Maschine braucht</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>The number of the part that it makes</source>
        <translation>Die Nummer des Teils, das er fertigt</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Same item</source>
        <translation>Gleicher Artikel</translation>
    </message>
    <message>
        <source>For an operation that directly follows the same operation of another order for that item.</source>
        <translation>Für einen Arbeitsgang, der direkt auf denselben Arbeitsgang eines anderen Auftrags für diesen Artikel folgt.</translation>
    </message>
    <message>
        <source>No setup between lots of one item</source>
        <translation>Kein Rüsten zwischen Losen eines Artikels</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <extracomment>A duration, and the person, skill or tool that was waited for.</extracomment>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>People and tools waited for</source>
        <translation>Warten auf Personen und Werkzeuge</translation>
    </message>
    <message>
        <source>%1 %2 (most for %3)</source>
        <translation>%1 %2 (meist auf %3)</translation>
    </message>
    <message>
        <source>Machine waits</source>
        <translation>Maschine wartet</translation>
    </message>
    <message>
        <source>%L1% of the time present</source>
        <translation>%L1 % der Anwesenheit</translation>
    </message>
    <message>
        <source>Away</source>
        <translation>Nicht da</translation>
    </message>
    <message>
        <source>Set up by</source>
        <translation>Gerüstet von</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Who works on it</source>
        <translation>Wer daran arbeitet</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Person or tool %1</source>
        <translation>Person oder Werkzeug %1</translation>
    </message>
    <message>
        <source>setup</source>
        <comment>when a need holds</comment>
        <translation>Rüsten</translation>
    </message>
    <message>
        <source>run</source>
        <comment>when a need holds</comment>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Werkzeug</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>%1 (any)</source>
        <translation>%1 (beliebig)</translation>
    </message>
    <message>
        <source>People and tools that will then be there around the clock (%1): %2</source>
        <translation>Personen und Werkzeuge, die dann rund um die Uhr da sind (%1): %2</translation>
    </message>
    <message>
        <source>Machines that will no longer need them (%1): %2</source>
        <translation>Maschinen, die sie dann nicht mehr brauchen (%1): %2</translation>
    </message>
    <message>
        <source>Operations that will no longer need them (%1): %2</source>
        <translation>Arbeitsgänge, die sie dann nicht mehr brauchen (%1): %2</translation>
    </message>
    <message>
        <source>Operations that will lose the choices that need them (%1): %2</source>
        <translation>Arbeitsgänge, deren Alternativen mit diesem Bedarf entfallen (%1): %2</translation>
    </message>
    <message>
        <source>Operations that will no longer be run by them (%1): %2</source>
        <translation>Arbeitsgänge, die dann nicht mehr von ihnen ausgeführt werden (%1): %2</translation>
    </message>
    <message>
        <source>set %1</source>
        <translation>%1 rüsten</translation>
    </message>
    <message>
        <source>run %1</source>
        <translation>%1 bedienen</translation>
    </message>
    <message>
        <source>Waiting for a person or tool</source>
        <translation>Wartet auf Person oder Werkzeug</translation>
    </message>
    <message>
        <source>Down or absent</source>
        <translation>Stillstand oder abwesend</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>Abwesend</translation>
    </message>
    <message>
        <source>%1 is absent</source>
        <translation>%1 ist abwesend</translation>
    </message>
    <message>
        <source>%1 waits for %2</source>
        <extracomment>An operation, and then a person, a skill or a tool.</extracomment>
        <translation>%1 wartet auf %2</translation>
    </message>
    <message>
        <source>Any of</source>
        <translation>Infrage kommen</translation>
    </message>
    <message>
        <source>People and tools</source>
        <translation>Personen, Werkzeuge</translation>
    </message>
    <message>
        <source>Those who are there during these shifts, with ; between them</source>
        <translation>Wer in diesen Schichten da ist, durch ; getrennt</translation>
    </message>
    <message>
        <source>There is no person or tool “%1”.</source>
        <translation>Es gibt keine Person und kein Werkzeug „%1“.</translation>
    </message>
    <message>
        <source>“%1” is neither %2 nor %3.</source>
        <translation>„%1“ ist weder %2 noch %3.</translation>
    </message>
    <message>
        <source>Machine or centre</source>
        <translation>Maschine oder Gruppe</translation>
    </message>
    <message>
        <source>A work centre stands for each of its machines that has no row of its own</source>
        <translation>Eine Arbeitsplatzgruppe steht für jede ihrer Maschinen, die keine eigene Zeile hat</translation>
    </message>
    <message>
        <source>%1: set</source>
        <translation>%1: rüsten</translation>
    </message>
    <message>
        <source>%1: run</source>
        <translation>%1: bedienen</translation>
    </message>
    <message>
        <source>In routings</source>
        <translation>In Arbeitsplänen</translation>
    </message>
    <message>
        <source>Not needed</source>
        <translation>Nicht benötigt</translation>
    </message>
    <message>
        <source>“%1” is a tool. Enter it under Needs, for a machine or an operation.</source>
        <translation>„%1“ ist ein Werkzeug. Tragen Sie es bei einer Maschine oder einem Arbeitsgang unter „Bedarf“ ein.</translation>
    </message>
    <message>
        <source>The first tick fills it in. A new name renames the skill everywhere</source>
        <translation>Der erste Haken trägt sie ein. Ein neuer Name benennt die Qualifikation überall um</translation>
    </message>
    <message>
        <source>needs nobody</source>
        <translation>braucht niemanden</translation>
    </message>
    <message>
        <source>First tick who can do this.</source>
        <translation>Haken Sie zuerst an, wer das kann.</translation>
    </message>
    <message>
        <source>This row is not about a machine.</source>
        <translation>Diese Zeile betrifft keine Maschine.</translation>
    </message>
    <message>
        <source>Type 1 or more. For two people on one machine, give it two needs under Machines.</source>
        <translation>Geben Sie 1 oder mehr ein. Für zwei Personen an einer Maschine tragen Sie unter „Maschinen“ zwei Bedarfe ein.</translation>
    </message>
    <message>
        <source>Machines per person</source>
        <translation>Maschinen je Person</translation>
    </message>
    <message>
        <source>2 if one person tends two of them at once</source>
        <translation>2, wenn eine Person zwei davon zugleich betreut</translation>
    </message>
    <message>
        <source>Operations need “%1”, so somebody must have it. To do without, clear its name.</source>
        <translation>Arbeitsgänge brauchen „%1“, also muss jemand diese Qualifikation haben. Um darauf zu verzichten, leeren Sie den Namen.</translation>
    </message>
    <message>
        <source>Add an Absence</source>
        <translation>Abwesenheit eintragen</translation>
    </message>
    <message>
        <source>&amp;Person or tool</source>
        <translation>&amp;Person oder Werkzeug</translation>
    </message>
    <message>
        <source>Others who have the skill step in where they are free. You can also hold Shift and drag along the person&apos;s row.</source>
        <translation>Andere mit der Qualifikation springen ein, wo sie frei sind. Sie können auch mit gedrückter Umschalttaste in der Zeile der Person ziehen.</translation>
    </message>
    <message>
        <source>&amp;Customer</source>
        <translation>&amp;Kunde</translation>
    </message>
    <message>
        <source>Absence of %1</source>
        <translation>Abwesenheit von %1</translation>
    </message>
    <message>
        <source>An absence must end after it begins.</source>
        <translation>Eine Abwesenheit muss nach ihrem Beginn enden.</translation>
    </message>
    <message>
        <source>All %L1 of them are absent then.</source>
        <translation>Dann fehlen alle %L1.</translation>
    </message>
    <message>
        <source>Remove Absence</source>
        <translation>Abwesenheit entfernen</translation>
    </message>
    <message>
        <source>Rows %L1–%L2 of %L3</source>
        <translation>Zeilen %L1–%L2 von %L3</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Mit</translation>
    </message>
    <message>
        <source>Take over from</source>
        <translation>Übernahme von</translation>
    </message>
    <message>
        <source>Hand over to</source>
        <translation>Übergabe an</translation>
    </message>
    <message>
        <source>To be continued</source>
        <translation>Wird fortgesetzt</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Nobody has work at these machines in this period.</source>
        <translation>An diesen Maschinen hat in diesem Zeitraum niemand Arbeit.</translation>
    </message>
    <message>
        <source>Load of people and tools</source>
        <translation>Auslastung der Personen und Werkzeuge</translation>
    </message>
    <message>
        <source>Draw a breakdown or an absence</source>
        <translation>Störung oder Abwesenheit zeichnen</translation>
    </message>
    <message>
        <source>N, B, A</source>
        <translation>N, B, A</translation>
    </message>
    <message>
        <source>Set the present time; add a breakdown; add an absence</source>
        <translation>Aktuelle Zeit setzen; Störung eintragen; Abwesenheit eintragen</translation>
    </message>
    <message>
        <source>A batch machine, such as an oven, runs several orders in one load. An unlimited one, such as a supplier, takes any number at any time</source>
        <translation>Eine Chargenmaschine, etwa ein Ofen, bearbeitet mehrere Aufträge in einer Charge. Eine unbegrenzte, etwa ein Lieferant, nimmt jederzeit beliebig viele an</translation>
    </message>
    <message>
        <source>one at a time</source>
        <translation>einzeln</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>How much fits into one load of a batch machine</source>
        <translation>Wie viel in eine Charge einer Chargenmaschine passt</translation>
    </message>
    <message>
        <source>No pause</source>
        <translation>Ohne Pause</translation>
    </message>
    <message>
        <source>Work starts on it only if it can run to its end without a break</source>
        <translation>Arbeit beginnt auf ihr nur, wenn sie ohne Unterbrechung bis zum Ende laufen kann</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>Setup needs part</source>
        <translation>Rüsten braucht Teil</translation>
    </message>
    <message>
        <source>Its setups cannot be done before the part is there</source>
        <translation>Gerüstet werden kann erst, wenn das Teil da ist</translation>
    </message>
    <message>
        <source>Processing time, whatever the quantity. Type 3d for three working days of the machine or supplier</source>
        <translation>Bearbeitungszeit, unabhängig von der Menge. „3 Tage“ sind drei Arbeitstage der Maschine oder des Lieferanten</translation>
    </message>
    <message>
        <source>Not before</source>
        <translation>Nicht vor</translation>
    </message>
    <message>
        <source>Such as the day on which the material for this step comes</source>
        <translation>Etwa der Tag, an dem das Material für diesen Arbeitsgang kommt</translation>
    </message>
    <message>
        <source>Transfer lot</source>
        <translation>Transportlos</translation>
    </message>
    <message>
        <source>The next operation may start once so many pieces are done</source>
        <translation>Der nächste Arbeitsgang darf beginnen, sobald so viele Stück fertig sind</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>How much of a batch machine&apos;s capacity one piece takes</source>
        <translation>Wie viel der Kapazität einer Chargenmaschine ein Stück belegt</translation>
    </message>
    <message>
        <source>It starts only if it can run to its end without a break</source>
        <translation>Er beginnt nur, wenn er ohne Unterbrechung bis zum Ende laufen kann</translation>
    </message>
    <message>
        <source>Lot of</source>
        <translation>Los von</translation>
    </message>
    <message>
        <source>The order that was split into this lot and others</source>
        <translation>Der Auftrag, der in dieses und weitere Lose geteilt wurde</translation>
    </message>
    <message>
        <source>Oven or batch</source>
        <translation>Ofen oder Charge</translation>
    </message>
    <message>
        <source>Outside or unlimited</source>
        <translation>Fremd oder unbegrenzt</translation>
    </message>
    <message>
        <source>One at a time</source>
        <translation>Einzeln</translation>
    </message>
    <message>
        <source>“%1” is not a kind of machine. Choose “%2”, “%3” or “%4”.</source>
        <translation>„%1“ ist keine Maschinenart. Wählen Sie „%2“, „%3“ oder „%4“.</translation>
    </message>
    <message>
        <source>Choose the machine first, since its calendar says how long a day is.</source>
        <translation>Wählen Sie zuerst die Maschine, denn ihr Kalender bestimmt die Länge eines Tages.</translation>
    </message>
    <message>
        <source>Whole shop floor</source>
        <translation>Ganze Werkstatt</translation>
    </message>
    <message>
        <source>40 orders with people, an oven and a plater. Synthetic</source>
        <translation>40 Aufträge mit Personal, Ofen und Galvanik. Synthetisch</translation>
    </message>
    <message>
        <source>Lots</source>
        <translation>Lose</translation>
    </message>
    <message>
        <source>%1 of %2 (%3)</source>
        <extracomment>The room that a load takes, the capacity of its machine, and that as a percentage.</extracomment>
        <translation>%1 von %2 (%3)</translation>
    </message>
    <message>
        <source>%L1 orders</source>
        <extracomment>Two or more.</extracomment>
        <translation>%L1 Aufträge</translation>
    </message>
    <message>
        <source>Load %L1</source>
        <translation>Charge %L1</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Füllung</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Chargen</translation>
    </message>
    <message>
        <source>Average fill</source>
        <translation>Mittlerer Füllgrad</translation>
    </message>
    <message>
        <source>Most at once</source>
        <translation>Höchstens gleichzeitig</translation>
    </message>
    <message>
        <source>%1 of %2 pieces</source>
        <translation>%1 von %2 Stück</translation>
    </message>
    <message>
        <source>No effect here</source>
        <translation>Hier ohne Wirkung</translation>
    </message>
    <message>
        <source>First pieces leave</source>
        <translation>Erste Teile ab</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>Lot %1</source>
        <translation>Los %1</translation>
    </message>
    <message>
        <source>%1: quantity %2, complete %3</source>
        <translation>%1: Menge %2, fertig %3</translation>
    </message>
    <message>
        <source>Unlimited</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>Load, and how full it is</source>
        <translation>Charge mit Füllgrad</translation>
    </message>
    <message>
        <source>%1 is stuck on it. Move the Rest, in its context menu, takes it to another machine.</source>
        <translation>%1 steckt dort fest. „Rest verschieben“ in seinem Kontextmenü bringt ihn auf eine andere Maschine.</translation>
    </message>
    <message>
        <source>Any other of its machines</source>
        <translation>Eine beliebige andere seiner Maschinen</translation>
    </message>
    <message>
        <source>%1, where it is</source>
        <translation>%1, wie bisher</translation>
    </message>
    <message>
        <source>%1, not in its routing</source>
        <translation>%1, nicht im Arbeitsplan</translation>
    </message>
    <message>
        <source>Split %1</source>
        <translation>%1 aufteilen</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Aufteilen</translation>
    </message>
    <message>
        <source>&amp;Even lots</source>
        <translation>&amp;Gleich große Lose</translation>
    </message>
    <message>
        <source>Or &amp;quantities</source>
        <translation>Oder &amp;Mengen</translation>
    </message>
    <message>
        <source>The whole quantity is %1. Separate quantities with semicolons; what is left over becomes a further lot.</source>
        <translation>Die ganze Menge ist %1. Trennen Sie Mengen mit Semikolons; was übrig bleibt, wird ein weiteres Los.</translation>
    </message>
    <message>
        <source>It is too large for one load. The fewest lots that fit: %L1.</source>
        <translation>Die Menge ist zu groß für eine Charge. Kleinste passende Anzahl von Losen: %L1.</translation>
    </message>
    <message>
        <source>The lots start where the order stood. Improve then lets them overlap, or run side by side.</source>
        <translation>Die Lose beginnen, wo der Auftrag stand. „Verbessern“ lässt sie dann überlappen oder nebeneinander laufen.</translation>
    </message>
    <message>
        <source>All lots</source>
        <translation>Alle Lose</translation>
    </message>
    <message>
        <source>The selected lots</source>
        <translation>Die ausgewählten Lose</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Join Lots of %1</source>
        <translation>Lose von %1 zusammenführen</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Zusammenführen</translation>
    </message>
    <message>
        <source>&amp;Lots</source>
        <translation>&amp;Lose</translation>
    </message>
    <message>
        <source>Move the Rest of %1</source>
        <translation>Rest von %1 verschieben</translation>
    </message>
    <message>
        <source>Work &amp;done (%)</source>
        <translation>&amp;Erledigte Arbeit (%)</translation>
    </message>
    <message>
        <source>Pieces &amp;done, of %1</source>
        <translation>&amp;Fertige Teile von %1</translation>
    </message>
    <message>
        <source>The operation ends here, and the finished pieces go on. The rest becomes a lot with a new setup.</source>
        <translation>Der Arbeitsgang endet hier, und die fertigen Teile gehen weiter. Der Rest wird ein Los, für das neu gerüstet wird.</translation>
    </message>
    <message>
        <source>%1: quantity %2.</source>
        <translation>%1: Menge %2.</translation>
    </message>
    <message>
        <source>%1: quantity %2, complete %3.</source>
        <translation>%1: Menge %2, fertig %3.</translation>
    </message>
    <message>
        <source>Further lots: %L1.</source>
        <translation>Weitere Lose: %L1.</translation>
    </message>
    <message>
        <source>Operations that take each lot as long as the whole order: %1.</source>
        <translation>Arbeitsgänge, die für jedes Los so lange dauern wie für den ganzen Auftrag: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be split: %2.</source>
        <translation>%1 lässt sich nicht aufteilen: %2.</translation>
    </message>
    <message>
        <source>What has begun stays with %1, and the lots go on from there.</source>
        <translation>Was begonnen hat, bleibt bei %1, und die Lose machen von dort weiter.</translation>
    </message>
    <message>
        <source>%1 is still too large for a load.</source>
        <translation>%1 ist noch zu groß für eine Charge.</translation>
    </message>
    <message>
        <source>The lots cannot be joined: %1.</source>
        <translation>Die Lose lassen sich nicht zusammenführen: %1.</translation>
    </message>
    <message>
        <source>They go on together from operation %1.</source>
        <translation>Ab Arbeitsgang %1 laufen sie gemeinsam weiter.</translation>
    </message>
    <message>
        <source>The latest of their due dates holds.</source>
        <translation>Es gilt der späteste ihrer Liefertermine.</translation>
    </message>
    <message>
        <source>The rest of %1 cannot be moved: %2.</source>
        <translation>Der Rest von %1 lässt sich nicht verschieben: %2.</translation>
    </message>
    <message>
        <source>The whole load ends, and has to run again.</source>
        <translation>Die ganze Charge endet und muss noch einmal laufen.</translation>
    </message>
    <message>
        <source>The rest runs on %1 from %2 until %3.</source>
        <translation>Der Rest läuft auf %1 von %2 bis %3.</translation>
    </message>
    <message>
        <source>Warning for %1: %2.</source>
        <translation>Warnung zu %1: %2.</translation>
    </message>
    <message>
        <source>It joins %1. The load then holds %2.</source>
        <translation>Kommt zu %1. Die Charge enthält dann %2.</translation>
    </message>
    <message>
        <source>It leaves its load, and runs alone.</source>
        <translation>Verlässt die Charge und läuft allein.</translation>
    </message>
    <message>
        <source>%1 cannot be added: %2.</source>
        <translation>%1 kann nicht dazukommen: %2.</translation>
    </message>
    <message>
        <source>%1 is on an unlimited machine, which has no queue.</source>
        <translation>%1 liegt auf einer unbegrenzten Maschine, die keine Warteschlange hat.</translation>
    </message>
    <message>
        <source>Loads: %L1</source>
        <translation>Chargen: %L1</translation>
    </message>
    <message>
        <source>Room taken</source>
        <translation>Platzbedarf</translation>
    </message>
    <message>
        <source>Going out: %L1 · Due back: %L2</source>
        <translation>Ausgang: %L1 · Rückkehr: %L2</translation>
    </message>
    <message>
        <source>Nothing goes out or is due back in this period.</source>
        <translation>In diesem Zeitraum geht nichts hinaus und wird nichts zurückerwartet.</translation>
    </message>
    <message>
        <source>Due back</source>
        <translation>Rückkehr</translation>
    </message>
    <message>
        <source>Goes out</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Open or close a load</source>
        <translation>Eine Charge öffnen oder schließen</translation>
    </message>
    <message>
        <source>S, J, Shift+M</source>
        <translation>S, J, Umschalt+M</translation>
    </message>
    <message>
        <source>Split into lots; join lots; move the rest of running work</source>
        <translation>In Lose aufteilen; Lose zusammenführen; den Rest laufender Arbeit verschieben</translation>
    </message>
    <message>
        <source>Weighted late orders</source>
        <translation>Gewichtete verspätete Aufträge</translation>
    </message>
    <message>
        <source>Fewest late orders</source>
        <translation>Wenigste verspätete Aufträge</translation>
    </message>
    <message>
        <source>%1 more weight of late orders</source>
        <translation>%1 mehr Gewicht verspäteter Aufträge</translation>
    </message>
    <message>
        <source>%1 less weight of late orders</source>
        <translation>%1 weniger Gewicht verspäteter Aufträge</translation>
    </message>
</context>
<context>
    <name>gantry::TradeOffTable</name>
    <message>
        <source>Table of the trade-offs</source>
        <translation>Tabelle der Kompromisse</translation>
    </message>
    <message>
        <source>No schedule is within these limits.</source>
        <translation>Keine Belegung liegt in diesen Grenzen.</translation>
    </message>
    <message>
        <source>Each schedule gets a row here.</source>
        <translation>Jede Belegung erhält hier eine Zeile.</translation>
    </message>
</context>
<context>
    <name>gantry::TradeOffsPage</name>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Which runs are shown</source>
        <translation>Welche Läufe angezeigt werden</translation>
    </message>
    <message>
        <source>Export Trade-offs</source>
        <translation>Kompromisse exportieren</translation>
    </message>
    <message>
        <source>Plots and Table as PDF</source>
        <translation>Diagramme und Tabelle als PDF</translation>
    </message>
    <message>
        <source>Plots as PNG</source>
        <translation>Diagramme als PNG</translation>
    </message>
    <message>
        <source>Table as CSV</source>
        <translation>Tabelle als CSV</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Reset the view</source>
        <translation>Ansicht zurücksetzen</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 trade-offs</source>
        <translation>%1 Kompromisse</translation>
    </message>
    <message>
        <source>%1 found no schedule. Problems, on the Schedule page, says why.</source>
        <translation>%1 hat keine Belegung gefunden. Der Grund steht auf der Seite „Belegung“ unter „Probleme“.</translation>
    </message>
    <message>
        <source>Schedules: %L1</source>
        <translation>Belegungen: %L1</translation>
    </message>
    <message>
        <source>Within the limits: %L1 of %L2</source>
        <translation>In den Grenzen: %L1 von %L2</translation>
    </message>
    <message>
        <source>Save the plots or the table as a file</source>
        <translation>Die Diagramme oder die Tabelle als Datei speichern</translation>
    </message>
    <message>
        <source>Less is better</source>
        <translation>Weniger ist besser</translation>
    </message>
    <message>
        <source>Drag to turn</source>
        <translation>Zum Drehen ziehen</translation>
    </message>
</context>
<context>
    <name>gantry::ViewChoices</name>
    <message>
        <source>Ro&amp;ws</source>
        <translation>&amp;Zeilen</translation>
    </message>
    <message>
        <source>&amp;Colour</source>
        <translation>&amp;Farbe</translation>
    </message>
    <message>
        <source>By &amp;Machine</source>
        <translation>Nach &amp;Maschine</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>By &amp;Order</source>
        <translation>Nach &amp;Auftrag</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Colour by order</source>
        <translation>Farbe nach Auftrag</translation>
    </message>
    <message>
        <source>By &amp;Family</source>
        <translation>Nach Rüst&amp;familie</translation>
    </message>
    <message>
        <source>Colour by family</source>
        <translation>Farbe nach Rüstfamilie</translation>
    </message>
    <message>
        <source>By &amp;Lateness</source>
        <translation>Nach &amp;Verspätung</translation>
    </message>
    <message>
        <source>Colour by lateness</source>
        <translation>Farbe nach Verspätung</translation>
    </message>
    <message>
        <source>By &amp;Slack</source>
        <translation>Nach &amp;Puffer</translation>
    </message>
    <message>
        <source>Colour by slack</source>
        <translation>Farbe nach Puffer</translation>
    </message>
    <message>
        <source>Critical &amp;Path</source>
        <translation>Kr&amp;itischer Pfad</translation>
    </message>
    <message>
        <source>What &amp;Moved</source>
        <translation>&amp;Verschobenes</translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translation>Lege&amp;nde</translation>
    </message>
    <message>
        <source>Critical path: the operations that decide when the schedule ends</source>
        <translation>Kritischer Pfad: die Arbeitsgänge, die das Ende der Belegung bestimmen</translation>
    </message>
    <message>
        <source>What moved since the schedule that this one was made from</source>
        <translation>Was sich gegenüber der Belegung verschoben hat, aus der diese entstand</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>By &amp;Person and Tool</source>
        <translation>Nach &amp;Person und Werkzeug</translation>
    </message>
    <message>
        <source>People and tools</source>
        <translation>Personen, Werkzeuge</translation>
    </message>
    <message>
        <source>Machines &amp;and People</source>
        <translation>Maschinen &amp;und Personen</translation>
    </message>
    <message>
        <source>Machines and people</source>
        <translation>Maschinen, Personen</translation>
    </message>
</context>
<context>
    <name>gantry::WelcomePage</name>
    <message>
        <source>Try an example</source>
        <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>Your plans</source>
        <translation>Ihre Pläne</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Neuer Plan</translation>
    </message>
    <message>
        <source>Type or paste your machines and orders</source>
        <translation>Maschinen und Aufträge eingeben oder einfügen</translation>
    </message>
    <message>
        <source>Import a spreadsheet…</source>
        <translation>Tabelle importieren…</translation>
    </message>
    <message>
        <source>Orders and routings from Excel or your ERP system</source>
        <translation>Aufträge und Arbeitspläne aus Excel oder Ihrem ERP-System</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>A Gantry plan or a benchmark instance; or drop it here</source>
        <translation>Gantry-Plan oder Benchmark; oder die Datei hierher ziehen</translation>
    </message>
    <message>
        <source>Files that you open will be listed here.</source>
        <translation>Hier stehen später die Dateien, die Sie öffnen.</translation>
    </message>
</context>
<context>
    <name>gantry::WindowKeeper</name>
    <message>
        <source>Switch to %1 now?</source>
        <translation>Jetzt zu %1 wechseln?</translation>
    </message>
    <message>
        <source>The plan and its runs stay open, with your unsaved changes.
A search stops, and the steps to undo and the results of an experiment are cleared.</source>
        <translation>Der Plan und seine Läufe bleiben offen, mit Ihren ungespeicherten Änderungen.
Eine Suche endet; Rückgängig-Schritte und Ergebnisse eines Experiments werden gelöscht.</translation>
    </message>
    <message>
        <source>Switch &amp;Now</source>
        <translation>&amp;Jetzt wechseln</translation>
    </message>
    <message>
        <source>At the Next &amp;Start</source>
        <translation>Beim nächsten &amp;Start</translation>
    </message>
</context>
<context>
    <name>gantry::Workspace</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Belegung</translation>
    </message>
    <message>
        <source>Trade-offs</source>
        <translation>Kompromisse</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>Experimente</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Looking for a first schedule…</source>
        <translation>Eine erste Belegung wird gesucht…</translation>
    </message>
    <message>
        <source>This run found no schedule. Problems, below, says why.</source>
        <translation>Dieser Lauf hat keine Belegung gefunden. Der Grund steht unten unter „Probleme“.</translation>
    </message>
    <message>
        <source>Press Optimise to make a schedule for this plan.</source>
        <translation>Drücken Sie „Optimieren“, um für diesen Plan eine Belegung zu erstellen.</translation>
    </message>
    <message>
        <source>The plan has errors, which are listed under Problems.</source>
        <translation>Der Plan hat Fehler; sie stehen unter „Probleme“.</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>A desktop scheduler for job shops.</source>
        <translation>Feinplanung für die Werkstattfertigung.</translation>
    </message>
    <message>
        <source>The plan to open.</source>
        <translation>Der Plan, der geöffnet werden soll.</translation>
    </message>
    <message>
        <source>The language for this start: one of %1.</source>
        <translation>Die Sprache für diesen Start: %1.</translation>
    </message>
    <message>
        <source>--language must be one of %1.</source>
        <translation>Für --language stehen zur Wahl: %1.</translation>
    </message>
    <message>
        <source>There is no display for the window. gantry-cli needs none.</source>
        <translation>Für das Fenster gibt es keine Anzeige. gantry-cli braucht keine.</translation>
    </message>
</context>
</TS>
