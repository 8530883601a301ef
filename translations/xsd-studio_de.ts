<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>QObject</name>
    <message>
        <source>The &lt;from&gt; on line %1 must stand exactly once in the document</source>
        <translation>Das &lt;from&gt; in Zeile %1 muss genau einmal im Dokument stehen</translation>
    </message>
    <message>
        <source>Its root element is not &lt;lesson&gt;</source>
        <translation>Das Wurzelelement ist nicht &lt;lesson&gt;</translation>
    </message>
    <message>
        <source>It has the format version &apos;%1&apos;, and this program reads version %2</source>
        <translation>Sie hat die Formatversion &apos;%1&apos;, dieses Programm liest aber Version %2</translation>
    </message>
    <message>
        <source>It has no text in &lt;%1&gt;</source>
        <translation>Sie hat keinen Text in &lt;%1&gt;</translation>
    </message>
    <message>
        <source>Its &apos;edit&apos; attribute must be &apos;schema&apos; or &apos;instance&apos;</source>
        <translation>Ihr Attribut &apos;edit&apos; muss &apos;schema&apos; oder &apos;instance&apos; sein</translation>
    </message>
    <message>
        <source>It is not well-formed on line %1: %2</source>
        <translation>Sie ist in Zeile %1 nicht wohlgeformt: %2</translation>
    </message>
    <message>
        <source>Cannot open the lesson &apos;%1&apos;. %2.</source>
        <translation>Die Lektion &apos;%1&apos; lässt sich nicht öffnen. %2.</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>No particles.</source>
        <translation>Keine Partikel.</translation>
    </message>
    <message>
        <source>Too many particles to list.</source>
        <translation>Zu viele Partikel für eine Liste.</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Kinder</translation>
    </message>
    <message>
        <source>The schema declares nothing to draw.</source>
        <translation>Das Schema deklariert nichts, was sich zeichnen ließe.</translation>
    </message>
    <message>
        <source>Cannot write &apos;%1&apos;. %2.</source>
        <translation>&apos;%1&apos; lässt sich nicht schreiben. %2.</translation>
    </message>
    <message>
        <source>This view cannot start from &apos;%1&apos;.</source>
        <translation>Diese Ansicht kann nicht bei &apos;%1&apos; beginnen.</translation>
    </message>
    <message>
        <source>%1: error: %2</source>
        <translation>%1: Fehler: %2</translation>
    </message>
    <message>
        <source>%1: warning: %2</source>
        <translation>%1: Warnung: %2</translation>
    </message>
    <message>
        <source>The diagram is too large for a PNG picture, so it was shrunk to %1 percent of its size, and its text may be unreadable. SVG and PDF keep every detail.</source>
        <translation>Das Diagramm ist für ein PNG-Bild zu groß und wurde auf %1 Prozent verkleinert; sein Text ist womöglich unlesbar. SVG und PDF erhalten jedes Detail.</translation>
    </message>
    <message>
        <source>Open a schema first, or start one with Ctrl+N.</source>
        <translation>Öffnen Sie zuerst ein Schema, oder beginnen Sie eines mit Strg+N.</translation>
    </message>
</context>
<context>
    <name>lessons</name>
    <message>
        <source>Sequence, choice and all</source>
        <translation>Sequence, Choice und All</translation>
    </message>
    <message>
        <source>A complex type says which children an element has. A compositor says how they go together.</source>
        <translation>Ein komplexer Typ sagt, welche Kinder ein Element hat. Ein Kompositor sagt, wie sie zusammengehören.</translation>
    </message>
    <message>
        <source>`sequence` wants its members in order, `choice` wants exactly one of them, and `all` wants each of them in any order. Sequences and choices can be nested.</source>
        <translation>`sequence` verlangt seine Mitglieder der Reihe nach, `choice` genau eines davon und `all` jedes in beliebiger Reihenfolge. Sequenzen und Auswahlen lassen sich schachteln.</translation>
    </message>
    <message>
        <source>A contact has a name, and then either a phone number or an email address, but not both.</source>
        <translation>Ein Kontakt hat einen Namen und danach entweder eine Telefonnummer oder eine E-Mail-Adresse, aber nicht beides.</translation>
    </message>
    <message>
        <source>Put `phone` and `email` into an `xs:choice` inside the sequence.</source>
        <translation>Setzen Sie `phone` und `email` in ein `xs:choice` innerhalb der Sequenz.</translation>
    </message>
    <message>
        <source>A name and a phone number are accepted</source>
        <translation>Name und Telefonnummer werden akzeptiert</translation>
    </message>
    <message>
        <source>Both together are refused</source>
        <translation>Beides zusammen wird abgelehnt</translation>
    </message>
    <message>
        <source>A name alone is refused</source>
        <translation>Ein Name allein wird abgelehnt</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Häufigkeiten</translation>
    </message>
    <message>
        <source>Each particle occurs exactly once, unless `minOccurs` and `maxOccurs` say otherwise. `unbounded` lifts the maximum.</source>
        <translation>Jedes Partikel kommt genau einmal vor, sofern `minOccurs` und `maxOccurs` nichts anderes sagen. `unbounded` hebt das Maximum auf.</translation>
    </message>
    <message>
        <source>Put the caret on `team` in the instance and press Alt+8. Step with the arrow keys, and watch the matcher count.</source>
        <translation>Setzen Sie den Cursor in der Instanz auf `team` und drücken Sie Alt+8. Gehen Sie mit den Pfeiltasten weiter und sehen Sie beim Zählen zu.</translation>
    </message>
    <message>
        <source>A team has two to four rowers, and may have one cox after them.</source>
        <translation>Eine Mannschaft hat zwei bis vier Ruderer und danach höchstens einen Steuermann.</translation>
    </message>
    <message>
        <source>`rower` needs both attributes. `cox` needs only `minOccurs`.</source>
        <translation>`rower` braucht beide Attribute, `cox` nur `minOccurs`.</translation>
    </message>
    <message>
        <source>Two rowers and a cox are accepted</source>
        <translation>Zwei Ruderer und ein Steuermann werden akzeptiert</translation>
    </message>
    <message>
        <source>Four rowers are accepted</source>
        <translation>Vier Ruderer werden akzeptiert</translation>
    </message>
    <message>
        <source>One rower is refused</source>
        <translation>Ein einzelner Ruderer wird abgelehnt</translation>
    </message>
    <message>
        <source>Five rowers are refused</source>
        <translation>Fünf Ruderer werden abgelehnt</translation>
    </message>
    <message>
        <source>A second cox is refused</source>
        <translation>Ein zweiter Steuermann wird abgelehnt</translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation>Mehrdeutigkeit</translation>
    </message>
    <message>
        <source>A validator must know which particle a child belongs to without looking ahead. The rule is called Unique Particle Attribution.</source>
        <translation>Ein Validator muss ohne Vorausschau wissen, zu welchem Partikel ein Kind gehört. Die Regel heißt Unique Particle Attribution.</translation>
    </message>
    <message>
        <source>Here both branches of the choice begin with `amount`, so the first child could belong to either. In Problems, replay the example to see both light up.</source>
        <translation>Hier beginnen beide Zweige der Auswahl mit `amount`, das erste Kind könnte also zu jedem gehören. Spielen Sie unter „Probleme“ das Beispiel ab, um beide aufleuchten zu sehen.</translation>
    </message>
    <message>
        <source>Make the model unambiguous. It must accept the same payments as it was meant to.</source>
        <translation>Machen Sie das Modell eindeutig. Es muss dieselben Zahlungen akzeptieren wie beabsichtigt.</translation>
    </message>
    <message>
        <source>Take what the branches share out of the choice. Alt+Enter on the error does it for you.</source>
        <translation>Ziehen Sie das Gemeinsame der Zweige aus der Auswahl heraus. Alt+Eingabe auf dem Fehler erledigt das für Sie.</translation>
    </message>
    <message>
        <source>An amount and a card are accepted</source>
        <translation>Betrag und Karte werden akzeptiert</translation>
    </message>
    <message>
        <source>An amount alone is refused</source>
        <translation>Ein Betrag allein wird abgelehnt</translation>
    </message>
    <message>
        <source>A card and an account are refused</source>
        <translation>Karte und Konto zusammen werden abgelehnt</translation>
    </message>
    <message>
        <source>Namespaces</source>
        <translation>Namensräume</translation>
    </message>
    <message>
        <source>Global elements belong to the schema&apos;s `targetNamespace`. Local ones belong to no namespace, unless the schema says otherwise.</source>
        <translation>Globale Elemente gehören zum `targetNamespace` des Schemas. Lokale gehören zu keinem Namensraum, sofern das Schema nichts anderes sagt.</translation>
    </message>
    <message>
        <source>In the instance, `xmlns` puts the root and all its children into the namespace. So the names look right, and yet they do not match.</source>
        <translation>In der Instanz legt `xmlns` die Wurzel und alle ihre Kinder in den Namensraum. Die Namen sehen also richtig aus und passen doch nicht.</translation>
    </message>
    <message>
        <source>Put the local elements into the target namespace too.</source>
        <translation>Legen Sie auch die lokalen Elemente in den Zielnamensraum.</translation>
    </message>
    <message>
        <source>Set `elementFormDefault` on `xs:schema`.</source>
        <translation>Setzen Sie `elementFormDefault` an `xs:schema`.</translation>
    </message>
    <message>
        <source>Children in no namespace are refused</source>
        <translation>Kinder ohne Namensraum werden abgelehnt</translation>
    </message>
    <message>
        <source>A height must still be a number</source>
        <translation>Eine Höhe muss weiterhin eine Zahl sein</translation>
    </message>
    <message>
        <source>Facets</source>
        <translation>Facetten</translation>
    </message>
    <message>
        <source>A simple type is made by restricting another. Each facet takes some values away: `minInclusive`, `maxLength`, `enumeration`, `pattern` and others.</source>
        <translation>Ein einfacher Typ entsteht, indem man einen anderen einschränkt. Jede Facette nimmt Werte weg: `minInclusive`, `maxLength`, `enumeration`, `pattern` und andere.</translation>
    </message>
    <message>
        <source>A pattern must match the whole value, so it needs no `^` or `$`. Help has a playground in which to try one.</source>
        <translation>Ein Muster muss auf den ganzen Wert passen und braucht daher weder `^` noch `$`. Unter „Hilfe“ gibt es eine Spielwiese zum Ausprobieren.</translation>
    </message>
    <message>
        <source>A seat is a row from 1 to 99, without a leading zero, and then a letter from A to F.</source>
        <translation>Ein Sitzplatz ist eine Reihe von 1 bis 99 ohne führende Null, gefolgt von einem Buchstaben von A bis F.</translation>
    </message>
    <message>
        <source>`[1-9][0-9]?` matches the row.</source>
        <translation>`[1-9][0-9]?` passt auf die Reihe.</translation>
    </message>
    <message>
        <source>7F is accepted</source>
        <translation>7F wird akzeptiert</translation>
    </message>
    <message>
        <source>7G is refused</source>
        <translation>7G wird abgelehnt</translation>
    </message>
    <message>
        <source>07A is refused</source>
        <translation>07A wird abgelehnt</translation>
    </message>
    <message>
        <source>100A is refused</source>
        <translation>100A wird abgelehnt</translation>
    </message>
    <message>
        <source>Extension</source>
        <translation>Erweiterung</translation>
    </message>
    <message>
        <source>An extension has all the content of its base, and then its own. The new particles always come last.</source>
        <translation>Eine Erweiterung hat den ganzen Inhalt ihrer Basis und danach ihren eigenen. Die neuen Partikel stehen immer am Ende.</translation>
    </message>
    <message>
        <source>An element whose type is the base may use the extension instead, if it says so with `xsi:type`.</source>
        <translation>Ein Element, dessen Typ die Basis ist, darf stattdessen die Erweiterung verwenden, wenn es das mit `xsi:type` sagt.</translation>
    </message>
    <message>
        <source>Make the instance valid, and keep both the name and the range of the vehicle.</source>
        <translation>Machen Sie die Instanz gültig und behalten Sie Name und Reichweite des Fahrzeugs.</translation>
    </message>
    <message>
        <source>The `vehicle` needs `xsi:type=&quot;Electric&quot;`. Then look at the order of its children.</source>
        <translation>`vehicle` braucht `xsi:type=&quot;Electric&quot;`. Sehen Sie sich dann die Reihenfolge der Kinder an.</translation>
    </message>
    <message>
        <source>It has a name and a range</source>
        <translation>Es hat einen Namen und eine Reichweite</translation>
    </message>
    <message>
        <source>Restriction</source>
        <translation>Einschränkung</translation>
    </message>
    <message>
        <source>A restriction repeats the content of its base, and may only narrow it. Whatever it accepts, the base must accept too.</source>
        <translation>Eine Einschränkung wiederholt den Inhalt ihrer Basis und darf ihn nur verengen. Was sie akzeptiert, muss auch die Basis akzeptieren.</translation>
    </message>
    <message>
        <source>The error names children that `Duet` accepts and `Ensemble` refuses. Replay them from Problems to see where the base stops.</source>
        <translation>Der Fehler nennt Kinder, die `Duet` akzeptiert und `Ensemble` ablehnt. Spielen Sie sie unter „Probleme“ ab, um zu sehen, wo die Basis stehen bleibt.</translation>
    </message>
    <message>
        <source>Make `Duet` a true restriction with exactly two players. Leave `Ensemble` as it is.</source>
        <translation>Machen Sie `Duet` zu einer echten Einschränkung mit genau zwei Spielern. Lassen Sie `Ensemble`, wie es ist.</translation>
    </message>
    <message>
        <source>The base requires a `title`, so the restriction cannot make it optional.</source>
        <translation>Die Basis verlangt einen `title`, also darf die Einschränkung ihn nicht optional machen.</translation>
    </message>
    <message>
        <source>A duet of one is refused</source>
        <translation>Ein Duett aus einem wird abgelehnt</translation>
    </message>
    <message>
        <source>A duet of three is refused</source>
        <translation>Ein Duett aus dreien wird abgelehnt</translation>
    </message>
    <message>
        <source>An ensemble still needs a title</source>
        <translation>Ein Ensemble braucht weiterhin einen Titel</translation>
    </message>
    <message>
        <source>Substitution groups</source>
        <translation>Ersetzungsgruppen</translation>
    </message>
    <message>
        <source>A global element can join the substitution group of another, its head. It may then stand wherever the head is referred to.</source>
        <translation>Ein globales Element kann der Ersetzungsgruppe eines anderen beitreten, seines Kopfes. Es darf dann überall stehen, wo auf den Kopf verwiesen wird.</translation>
    </message>
    <message>
        <source>An `abstract` head never appears itself. Select `shape` and press Ctrl+6 to see its group.</source>
        <translation>Ein Kopf mit `abstract` kommt nie selbst vor. Wählen Sie `shape` und drücken Sie Strg+6, um seine Gruppe zu sehen.</translation>
    </message>
    <message>
        <source>Let a drawing hold squares as well as circles, and no bare `shape`.</source>
        <translation>Lassen Sie eine Zeichnung Quadrate wie Kreise enthalten, aber kein bloßes `shape`.</translation>
    </message>
    <message>
        <source>`square` needs a `substitutionGroup`, and `shape` needs `abstract`.</source>
        <translation>`square` braucht eine `substitutionGroup`, und `shape` braucht `abstract`.</translation>
    </message>
    <message>
        <source>A bare shape is refused</source>
        <translation>Ein bloßes shape wird abgelehnt</translation>
    </message>
    <message>
        <source>An unknown element is refused</source>
        <translation>Ein unbekanntes Element wird abgelehnt</translation>
    </message>
    <message>
        <source>Wildcards</source>
        <translation>Platzhalter</translation>
    </message>
    <message>
        <source>`xs:any` leaves room for elements that the schema does not name. `namespace` says where they may come from: `##other` is any namespace but the schema&apos;s own.</source>
        <translation>`xs:any` lässt Raum für Elemente, die das Schema nicht nennt. `namespace` sagt, woher sie kommen dürfen: `##other` ist jeder Namensraum außer dem des Schemas.</translation>
    </message>
    <message>
        <source>`processContents` says whether they need a declaration: `strict` demands one, `lax` uses one if it exists, and `skip` does not look.</source>
        <translation>`processContents` sagt, ob sie eine Deklaration brauchen: `strict` verlangt eine, `lax` nutzt eine, falls vorhanden, und `skip` sieht nicht nach.</translation>
    </message>
    <message>
        <source>After the temperature, allow any number of elements of other namespaces, declared or not.</source>
        <translation>Erlauben Sie nach der Temperatur beliebig viele Elemente anderer Namensräume, ob deklariert oder nicht.</translation>
    </message>
    <message>
        <source>Add an `xs:any` with `namespace`, `processContents` and both bounds.</source>
        <translation>Fügen Sie ein `xs:any` mit `namespace`, `processContents` und beiden Häufigkeiten hinzu.</translation>
    </message>
    <message>
        <source>A temperature alone is accepted</source>
        <translation>Eine Temperatur allein wird akzeptiert</translation>
    </message>
    <message>
        <source>An unknown element of the schema&apos;s own namespace is refused</source>
        <translation>Ein unbekanntes Element aus dem Namensraum des Schemas wird abgelehnt</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>A `key` makes values unique within an element. Its `selector` picks the elements, and its `field` picks the value of each.</source>
        <translation>Ein `key` macht Werte innerhalb eines Elements eindeutig. Sein `selector` wählt die Elemente, und sein `field` wählt den Wert eines jeden.</translation>
    </message>
    <message>
        <source>A `keyref` demands that each of its values is one of a key&apos;s. The errors show both places of a duplicate, and the nearest key for a reference that leads nowhere.</source>
        <translation>Ein `keyref` verlangt, dass jeder seiner Werte in einem Schlüssel vorkommt. Die Fehler zeigen beide Stellen eines Duplikats und den ähnlichsten Schlüssel zu einem Verweis, der ins Leere führt.</translation>
    </message>
    <message>
        <source>Mend the timetable. Keep all three stops, and the trip to the pier.</source>
        <translation>Reparieren Sie den Fahrplan. Behalten Sie alle drei Haltestellen und die Fahrt zum Pier.</translation>
    </message>
    <message>
        <source>Two stops share a code, and the trip has a slip of the finger.</source>
        <translation>Zwei Haltestellen haben denselben Code, und die Fahrt hat einen Tippfehler.</translation>
    </message>
    <message>
        <source>There are three stops</source>
        <translation>Es gibt drei Haltestellen</translation>
    </message>
    <message>
        <source>The trip goes to PIER</source>
        <translation>Die Fahrt geht nach PIER</translation>
    </message>
    <message>
        <source>Assertions</source>
        <translation>Zusicherungen</translation>
    </message>
    <message>
        <source>A content model cannot compare one value with another. XSD 1.1 can: `xs:assert` holds an XPath test that each element of the type must pass.</source>
        <translation>Ein Inhaltsmodell kann keinen Wert mit einem anderen vergleichen. XSD 1.1 kann es: `xs:assert` enthält einen XPath-Test, den jedes Element des Typs bestehen muss.</translation>
    </message>
    <message>
        <source>The test sees typed values, so dates compare as dates. When it fails, the error shows the values of its operands.</source>
        <translation>Der Test sieht typisierte Werte, Datumsangaben werden also als Datum verglichen. Schlägt er fehl, zeigt der Fehler die Werte seiner Operanden.</translation>
    </message>
    <message>
        <source>A stay must end later than it begins.</source>
        <translation>Ein Aufenthalt muss später enden, als er beginnt.</translation>
    </message>
    <message>
        <source>After the attributes, add an `xs:assert` whose `test` compares `@from` and `@until` with `lt`.</source>
        <translation>Fügen Sie nach den Attributen ein `xs:assert` hinzu, dessen `test` `@from` und `@until` mit `lt` vergleicht.</translation>
    </message>
    <message>
        <source>A stay that ends before it begins is refused</source>
        <translation>Ein Aufenthalt, der vor seinem Beginn endet, wird abgelehnt</translation>
    </message>
    <message>
        <source>A stay of no nights is refused</source>
        <translation>Ein Aufenthalt ohne Übernachtung wird abgelehnt</translation>
    </message>
    <message>
        <source>A stay over the new year is accepted</source>
        <translation>Ein Aufenthalt über Neujahr wird akzeptiert</translation>
    </message>
</context>
<context>
    <name>libxsd</name>
    <message>
        <source>%1 (XSD 1.1 allows this)</source>
        <translation>%1 (XSD 1.1 erlaubt das)</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>%1 is neither an element nor a type</source>
        <translation>%1 ist weder ein Element noch ein Typ</translation>
    </message>
    <message>
        <source>Move %1 before %2</source>
        <translation>%1 vor %2 verschieben</translation>
    </message>
    <message>
        <source>Move %1 after %2</source>
        <translation>%1 hinter %2 verschieben</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>A file of this schema is in an older language. Convert it to XSD first</source>
        <translation>Eine Datei dieses Schemas ist in einer älteren Sprache. Wandeln Sie sie zuerst in XSD um</translation>
    </message>
    <message>
        <source>%1 is not well-formed. Mend that first</source>
        <translation>%1 ist nicht wohlgeformt. Beheben Sie das zuerst</translation>
    </message>
    <message>
        <source>%1 comes from an entity, so it can only be edited there</source>
        <translation>%1 stammt aus einer Entität und lässt sich nur dort bearbeiten</translation>
    </message>
    <message>
        <source>This would change one piece of text in two ways</source>
        <translation>Das würde dieselbe Textstelle auf zwei Arten ändern</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Selects</source>
        <translation>Wählt aus</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Documentation</source>
        <translation>Dokumentation</translation>
    </message>
    <message>
        <source>Based on</source>
        <translation>Basiert auf</translation>
    </message>
    <message>
        <source>Derived by</source>
        <translation>Abgeleitet durch</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formatieren</translation>
    </message>
    <message>
        <source>The document has no element to format</source>
        <translation>Das Dokument hat kein Element zum Formatieren</translation>
    </message>
    <message>
        <source>Toggle the comment</source>
        <translation>Kommentar umschalten</translation>
    </message>
    <message>
        <source>A comment cannot hold &apos;--&apos;, and so no other comment</source>
        <translation>Ein Kommentar darf kein &apos;--&apos; enthalten, also auch keinen anderen Kommentar</translation>
    </message>
    <message>
        <source>required, %1</source>
        <translation>erforderlich, %1</translation>
    </message>
    <message>
        <source>a derived type</source>
        <translation>ein abgeleiteter Typ</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>kein Wert</translation>
    </message>
    <message>
        <source>A namespace is named by a URI without spaces, such as urn:example:orders</source>
        <translation>Ein Namensraum heißt nach einem URI ohne Leerzeichen, etwa urn:example:orders</translation>
    </message>
    <message>
        <source>%1 already has that namespace</source>
        <translation>%1 hat diesen Namensraum schon</translation>
    </message>
    <message>
        <source>The document is not well-formed. Mend that first</source>
        <translation>Das Dokument ist nicht wohlgeformt. Beheben Sie das zuerst</translation>
    </message>
    <message>
        <source>%1 [%2]</source>
        <translation>%1 [%2]</translation>
    </message>
    <message>
        <source>The expression takes too long</source>
        <translation>Der Ausdruck braucht zu lange</translation>
    </message>
    <message>
        <source>Remove the attribute %1</source>
        <translation>Attribut %1 entfernen</translation>
    </message>
    <message>
        <source>Put %1 in the right namespace</source>
        <translation>%1 in den richtigen Namensraum setzen</translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation>In %1 ändern</translation>
    </message>
    <message>
        <source>Add the attribute %1</source>
        <translation>Attribut %1 hinzufügen</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Declare %1</source>
        <translation>%1 deklarieren</translation>
    </message>
    <message>
        <source>Declare the complex type %1</source>
        <translation>Komplexen Typ %1 deklarieren</translation>
    </message>
    <message>
        <source>Declare the simple type %1</source>
        <translation>Einfachen Typ %1 deklarieren</translation>
    </message>
    <message>
        <source>Include %1</source>
        <translation>%1 einbinden</translation>
    </message>
    <message>
        <source>It would break the schema: %1</source>
        <translation>Das Schema würde fehlerhaft: %1</translation>
    </message>
    <message>
        <source>It would make %1 invalid: %2</source>
        <translation>%1 würde ungültig: %2</translation>
    </message>
    <message>
        <source>%1 is not a file of this schema</source>
        <translation>%1 ist keine Datei dieses Schemas</translation>
    </message>
    <message>
        <source>Refactor %1</source>
        <translation>%1 umbauen</translation>
    </message>
    <message>
        <source>Change the target namespace</source>
        <translation>Zielnamensraum ändern</translation>
    </message>
    <message>
        <source>On line %1 of %2, the name is written through an entity</source>
        <translation>In Zeile %1 von %2 ist der Name über eine Entität geschrieben</translation>
    </message>
    <message>
        <source>There is already %1 in %2</source>
        <translation>%1 gibt es schon in %2</translation>
    </message>
    <message>
        <source>%1 is redefined or overridden, so two files must agree on its name. Rename it in the text</source>
        <translation>%1 wird neu definiert oder überschrieben, daher muss der Name in zwei Dateien übereinstimmen. Benennen Sie es im Text um</translation>
    </message>
    <message>
        <source>A path of %1 also selects another %2, and cannot follow both names</source>
        <translation>Ein Pfad von %1 wählt auch ein anderes %2 aus und kann nicht beiden Namen folgen</translation>
    </message>
    <message>
        <source>The test %1 names %2, and may mean this one or another</source>
        <translation>Der Test %1 nennt %2 und kann dieses oder ein anderes meinen</translation>
    </message>
    <message>
        <source>This has no name to change</source>
        <translation>Das hat keinen Namen, der sich ändern ließe</translation>
    </message>
    <message>
        <source>The two files differ in %1, so the definition would change its meaning</source>
        <translation>Die beiden Dateien unterscheiden sich in %1, die Definition würde also ihre Bedeutung ändern</translation>
    </message>
    <message>
        <source>One of the files has default open content, so the definition could change its meaning</source>
        <translation>Eine der Dateien gibt offenen Inhalt vor, die Definition könnte also ihre Bedeutung ändern</translation>
    </message>
    <message>
        <source>Choose an element or an attribute that has an anonymous type</source>
        <translation>Wählen Sie ein Element oder Attribut mit anonymem Typ</translation>
    </message>
    <message>
        <source>Extract the members of a union in order, since their order decides which one a value has</source>
        <translation>Lagern Sie die Mitglieder einer Vereinigung der Reihe nach aus, denn die Reihenfolge bestimmt, welches für einen Wert gilt</translation>
    </message>
    <message>
        <source>Simple content can name only a complex type as its base</source>
        <translation>Einfacher Inhalt kann nur einen komplexen Typ als Basis nennen</translation>
    </message>
    <message>
        <source>Choose an element or an attribute that has a named type of this schema</source>
        <translation>Wählen Sie ein Element oder Attribut mit einem benannten Typ dieses Schemas</translation>
    </message>
    <message>
        <source>%1 is derived from it, and could no longer stand here through xsi:type</source>
        <translation>%1 ist davon abgeleitet und könnte hier nicht mehr über xsi:type stehen</translation>
    </message>
    <message>
        <source>A recursive, abstract or redefined type needs its name</source>
        <translation>Ein rekursiver, abstrakter oder neu definierter Typ braucht seinen Namen</translation>
    </message>
    <message>
        <source>Choose a local element</source>
        <translation>Wählen Sie ein lokales Element</translation>
    </message>
    <message>
        <source>%1 is not in the target namespace, as a global element would be. Instances would have to change</source>
        <translation>%1 ist nicht im Zielnamensraum, wie es ein globales Element wäre. Instanzen müssten sich ändern</translation>
    </message>
    <message>
        <source>Choose a reference to a global element</source>
        <translation>Wählen Sie einen Verweis auf ein globales Element</translation>
    </message>
    <message>
        <source>Only a global element can be abstract, or have a substitution group</source>
        <translation>Nur ein globales Element kann abstrakt sein oder eine Ersetzungsgruppe haben</translation>
    </message>
    <message>
        <source>%1 is in another namespace, which a local element cannot be</source>
        <translation>%1 ist in einem anderen Namensraum, was ein lokales Element nicht sein kann</translation>
    </message>
    <message>
        <source>The reference has documentation of its own, or the element takes an anonymous type from its head</source>
        <translation>Der Verweis hat eigene Dokumentation, oder das Element übernimmt einen anonymen Typ von seinem Kopf</translation>
    </message>
    <message>
        <source>Choose a sequence, a choice or an &apos;all&apos; that is not a named group yet</source>
        <translation>Wählen Sie eine Sequenz, eine Auswahl oder ein &apos;all&apos;, das noch keine benannte Gruppe ist</translation>
    </message>
    <message>
        <source>Choose a type that declares attributes</source>
        <translation>Wählen Sie einen Typ, der Attribute deklariert</translation>
    </message>
    <message>
        <source>A top-level definition can move only to another file with the same target namespace</source>
        <translation>Eine globale Definition lässt sich nur in eine Datei mit demselben Zielnamensraum verschieben</translation>
    </message>
    <message>
        <source>required</source>
        <translation>erforderlich</translation>
    </message>
    <message>
        <source>%1 is in no namespace, and cannot be named where a default namespace is declared</source>
        <translation>%1 ist in keinem Namensraum und lässt sich nicht nennen, wo ein Standardnamensraum deklariert ist</translation>
    </message>
    <message>
        <source>%1 is built in, and cannot be changed</source>
        <translation>%1 ist eingebaut und lässt sich nicht ändern</translation>
    </message>
    <message>
        <source>This file is written in %1. To edit it this way, convert it to XSD first, from the Schema menu</source>
        <translation>Diese Datei ist in einer älteren Sprache geschrieben (%1). Wandeln Sie sie zuerst über das Menü Schema in XSD um</translation>
    </message>
    <message>
        <source>%1 is not an XSD document</source>
        <translation>%1 ist kein XSD-Dokument</translation>
    </message>
    <message>
        <source>XSD does not allow %1 in %2</source>
        <translation>XSD erlaubt %1 nicht in %2</translation>
    </message>
    <message>
        <source>This %1 already has its %2</source>
        <translation>Dieses %1 hat schon sein %2</translation>
    </message>
    <message>
        <source>%1 is not a name</source>
        <translation>%1 ist kein Name</translation>
    </message>
    <message>
        <source>%1 cannot be a name. A name starts with a letter or &apos;_&apos;, and has no spaces or colons</source>
        <translation>%1 kann kein Name sein. Ein Name beginnt mit einem Buchstaben oder &apos;_&apos; und hat weder Leerzeichen noch Doppelpunkte</translation>
    </message>
    <message>
        <source>The schema already has %1</source>
        <translation>Das Schema hat schon %1</translation>
    </message>
    <message>
        <source>This has no property %1</source>
        <translation>Das hat keine Eigenschaft %1</translation>
    </message>
    <message>
        <source>A bound is a whole number. The upper one may also be &apos;unbounded&apos;</source>
        <translation>Eine Grenze ist eine ganze Zahl. Die obere darf auch &apos;unbounded&apos; sein</translation>
    </message>
    <message>
        <source>A simple type must be based on another</source>
        <translation>Ein einfacher Typ muss auf einem anderen basieren</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 setzen</translation>
    </message>
    <message>
        <source>A type with simple content holds text, and cannot hold elements too</source>
        <translation>Ein Typ mit einfachem Inhalt enthält Text und kann nicht auch Elemente enthalten</translation>
    </message>
    <message>
        <source>%1 has a simple type, so it cannot hold elements. Clear its type first</source>
        <translation>%1 hat einen einfachen Typ und kann keine Elemente enthalten. Leeren Sie zuerst den Typ</translation>
    </message>
    <message>
        <source>Extract the type of %1 first, so that it can be extended</source>
        <translation>Lagern Sie zuerst den Typ von %1 aus, damit er sich erweitern lässt</translation>
    </message>
    <message>
        <source>A key reference needs a key to refer to. Add a key to this element first</source>
        <translation>Ein Schlüsselverweis braucht einen Schlüssel. Fügen Sie diesem Element zuerst einen hinzu</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>%1 verwenden</translation>
    </message>
    <message>
        <source>The schema already uses %1</source>
        <translation>Das Schema verwendet %1 schon</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>It cannot be deleted while %1 uses %2</source>
        <translation>Es lässt sich nicht löschen, solange %1 %2 verwendet</translation>
    </message>
    <message>
        <source>This cannot be deleted on its own</source>
        <translation>Das lässt sich nicht für sich allein löschen</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 verschieben</translation>
    </message>
    <message>
        <source>Only the parts of a type or a group can be moved</source>
        <translation>Nur die Teile eines Typs oder einer Gruppe lassen sich verschieben</translation>
    </message>
    <message>
        <source>It cannot be moved into itself</source>
        <translation>Es lässt sich nicht in sich selbst verschieben</translation>
    </message>
    <message>
        <source>It is the last of its kind already</source>
        <translation>Es ist schon das letzte seiner Art</translation>
    </message>
    <message>
        <source>It is the first of its kind already</source>
        <translation>Es ist schon das erste seiner Art</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>The clipboard holds no part of a schema</source>
        <translation>Die Zwischenablage enthält keinen Teil eines Schemas</translation>
    </message>
    <message>
        <source>A restriction cannot remove %1, which %2 requires</source>
        <translation>Eine Einschränkung kann %1 nicht entfernen, da %2 es verlangt</translation>
    </message>
    <message>
        <source>the original</source>
        <translation>das Original</translation>
    </message>
    <message>
        <source>Declared here</source>
        <translation>Hier deklariert</translation>
    </message>
    <message>
        <source>The base&apos;s declaration is here</source>
        <translation>Die Deklaration der Basis steht hier</translation>
    </message>
    <message>
        <source>A restriction cannot make %1 optional, since %2 requires it</source>
        <translation>Eine Einschränkung kann %1 nicht optional machen, da %2 es verlangt</translation>
    </message>
    <message>
        <source>A restriction can only narrow %1, but %2 is not derived from the base&apos;s %3</source>
        <translation>Eine Einschränkung kann %1 nur verengen, aber %2 ist nicht von %3 der Basis abgeleitet</translation>
    </message>
    <message>
        <source>its type</source>
        <translation>sein Typ</translation>
    </message>
    <message>
        <source>anonymous type</source>
        <translation>anonymer Typ</translation>
    </message>
    <message>
        <source>A restriction must keep %1 fixed at %2, as it is in %3</source>
        <translation>Eine Einschränkung muss %1 wie in %3 auf %2 festgelegt lassen</translation>
    </message>
    <message>
        <source>A restriction cannot change whether %1 is inheritable</source>
        <translation>Eine Einschränkung kann nicht ändern, ob %1 vererbbar ist</translation>
    </message>
    <message>
        <source>A restriction cannot add %1, which %2 does not allow</source>
        <translation>Eine Einschränkung kann %1 nicht hinzufügen, da %2 es nicht erlaubt</translation>
    </message>
    <message>
        <source>A restriction cannot add an attribute wildcard, and %1 has none</source>
        <translation>Eine Einschränkung kann keinen Attributplatzhalter hinzufügen, und %1 hat keinen</translation>
    </message>
    <message>
        <source>This attribute wildcard (%1) allows names that the one in %2 (%3) does not</source>
        <translation>Dieser Attributplatzhalter (%1) erlaubt Namen, die der in %2 (%3) nicht erlaubt</translation>
    </message>
    <message>
        <source>The processContents of this attribute wildcard is weaker than in %1</source>
        <translation>Das processContents dieses Attributplatzhalters ist schwächer als in %1</translation>
    </message>
    <message>
        <source>An element can have only one ID attribute, but both %1 and %2 are IDs</source>
        <translation>Ein Element kann nur ein ID-Attribut haben, aber %1 und %2 sind beide IDs</translation>
    </message>
    <message>
        <source>They meet here</source>
        <translation>Sie treffen hier zusammen</translation>
    </message>
    <message>
        <source>The content model of %1 has too many particles</source>
        <translation>Das Inhaltsmodell von %1 hat zu viele Partikel</translation>
    </message>
    <message>
        <source>The content model of %1 is nested too deeply</source>
        <translation>Das Inhaltsmodell von %1 ist zu tief verschachtelt</translation>
    </message>
    <message>
        <source>%1 (by substitution)</source>
        <translation>%1 (durch Ersetzung)</translation>
    </message>
    <message>
        <source>%1 in either of two uses of its group</source>
        <translation>%1 in jeder der beiden Verwendungen seiner Gruppe</translation>
    </message>
    <message>
        <source>either %1 here or %2 before it</source>
        <translation>entweder %1 hier oder %2 davor</translation>
    </message>
    <message>
        <source>%1 could match %2</source>
        <translation>%1 könnte auf %2 passen</translation>
    </message>
    <message>
        <source>as the first child, %1 could match %2</source>
        <translation>als erstes Kind könnte %1 auf %2 passen</translation>
    </message>
    <message>
        <source>in the children %1, the last one could match %2</source>
        <translation>bei den Kindern %1 könnte das letzte auf %2 passen</translation>
    </message>
    <message>
        <source>The content model of %1 is ambiguous: %2</source>
        <translation>Das Inhaltsmodell von %1 ist mehrdeutig: %2</translation>
    </message>
    <message>
        <source>%1. XSD 1.1 would allow this, and prefer the element</source>
        <translation>%1. XSD 1.1 würde das erlauben und das Element vorziehen</translation>
    </message>
    <message>
        <source>This is the other particle that could match</source>
        <translation>Dies ist das andere Partikel, das passen könnte</translation>
    </message>
    <message>
        <source>This uses the group more than once</source>
        <translation>Dies verwendet die Gruppe mehr als einmal</translation>
    </message>
    <message>
        <source>Element %1 is declared twice in one content model, with different type alternatives</source>
        <translation>Element %1 ist in einem Inhaltsmodell zweimal deklariert, mit verschiedenen Typalternativen</translation>
    </message>
    <message>
        <source>Element %1 is declared twice in one content model, so both must have the same named type</source>
        <translation>Element %1 ist in einem Inhaltsmodell zweimal deklariert, daher brauchen beide denselben benannten Typ</translation>
    </message>
    <message>
        <source>Element %1 has %2 here, but %3 elsewhere in the same content model</source>
        <translation>Element %1 hat hier %2, an anderer Stelle desselben Inhaltsmodells aber %3</translation>
    </message>
    <message>
        <source>The other declaration is here</source>
        <translation>Die andere Deklaration steht hier</translation>
    </message>
    <message>
        <source>This declaration can stand in for %1</source>
        <translation>Diese Deklaration kann für %1 stehen</translation>
    </message>
    <message>
        <source>Element %1 must have the same type alternatives as the global element of that name, which a wildcard in the same content model allows</source>
        <translation>Element %1 braucht dieselben Typalternativen wie das gleichnamige globale Element, das ein Platzhalter im selben Inhaltsmodell erlaubt</translation>
    </message>
    <message>
        <source>The global declaration is here</source>
        <translation>Die globale Deklaration steht hier</translation>
    </message>
    <message>
        <source>%1. It accepts nothing that the base refuses: only the particle rules of XSD 1.0 object, and XSD 1.1 would allow it</source>
        <translation>%1. Es akzeptiert nichts, was die Basis ablehnt: Nur die Partikelregeln von XSD 1.0 sprechen dagegen, XSD 1.1 würde es erlauben</translation>
    </message>
    <message>
        <source>a wildcard lets %1 through without the declaration that it has in the base</source>
        <translation>ein Platzhalter lässt %1 ohne die Deklaration durch, die es in der Basis hat</translation>
    </message>
    <message>
        <source>it allows %1 where the base does not</source>
        <translation>es erlaubt %1, wo die Basis das nicht tut</translation>
    </message>
    <message>
        <source>it can end where the base still requires %1</source>
        <translation>es kann enden, wo die Basis noch %1 verlangt</translation>
    </message>
    <message>
        <source>it can end where the base cannot</source>
        <translation>es kann enden, wo die Basis das nicht kann</translation>
    </message>
    <message>
        <source>%1. For example, it accepts an element with no children, which the base refuses</source>
        <translation>%1. Zum Beispiel akzeptiert es ein Element ohne Kinder, das die Basis ablehnt</translation>
    </message>
    <message>
        <source>%1. For example, it accepts the children %2, which the base refuses</source>
        <translation>%1. Zum Beispiel akzeptiert es die Kinder %2, die die Basis ablehnt</translation>
    </message>
    <message>
        <source>The redefinition of %1 must refer to the original or restrict it as its base, but %2</source>
        <translation>Die Neudefinition von %1 muss auf das Original verweisen oder es als Basis einschränken, aber %2</translation>
    </message>
    <message>
        <source>The content of %1 is not a valid restriction of %2: %3</source>
        <translation>Der Inhalt von %1 ist keine gültige Einschränkung von %2: %3</translation>
    </message>
    <message>
        <source>The particle at fault is here</source>
        <translation>Das fehlerhafte Partikel steht hier</translation>
    </message>
    <message>
        <source>This is what the base says</source>
        <translation>Das sagt die Basis</translation>
    </message>
    <message>
        <source>The base is defined here</source>
        <translation>Die Basis ist hier definiert</translation>
    </message>
    <message>
        <source>fixed value</source>
        <translation>fester Wert</translation>
    </message>
    <message>
        <source>default</source>
        <translation>Vorgabewert</translation>
    </message>
    <message>
        <source>An ID cannot have a %1</source>
        <translation>Bei einer ID ist kein %1 möglich</translation>
    </message>
    <message>
        <source>The %1 is not valid: %2</source>
        <translation>Ein solcher %1 ist nicht gültig: %2</translation>
    </message>
    <message>
        <source>There can be no %1, because %2 allows no text</source>
        <translation>Ein %1 ist nicht möglich, weil %2 keinen Text erlaubt</translation>
    </message>
    <message>
        <source>There can be no %1, because %2 requires child elements</source>
        <translation>Ein %1 ist nicht möglich, weil %2 Kindelemente verlangt</translation>
    </message>
    <message>
        <source>NOTATION can be used only through a restriction that enumerates the notations</source>
        <translation>NOTATION lässt sich nur über eine Einschränkung verwenden, die die Notationen aufzählt</translation>
    </message>
    <message>
        <source>the head&apos;s &apos;final&apos; forbids the way in which %1 is derived from %2</source>
        <translation>das &apos;final&apos; des Kopfes verbietet die Art, wie %1 von %2 abgeleitet ist</translation>
    </message>
    <message>
        <source>%1 is not derived from %2</source>
        <translation>%1 ist nicht von %2 abgeleitet</translation>
    </message>
    <message>
        <source>%1 cannot be in the substitution group of %2: %3</source>
        <translation>%1 kann nicht in der Ersetzungsgruppe von %2 sein: %3</translation>
    </message>
    <message>
        <source>The head is declared here</source>
        <translation>Der Kopf ist hier deklariert</translation>
    </message>
    <message>
        <source>A &apos;block&apos; keeps %1 from standing in for %2</source>
        <translation>Ein &apos;block&apos; verhindert, dass %1 für %2 steht</translation>
    </message>
    <message>
        <source>The type of an alternative must be derived from the element&apos;s, but %1 is not derived from %2</source>
        <translation>Der Typ einer Alternative muss von dem des Elements abgeleitet sein, aber %1 ist nicht von %2 abgeleitet</translation>
    </message>
    <message>
        <source>The element&apos;s type is declared here</source>
        <translation>Der Typ des Elements ist hier deklariert</translation>
    </message>
    <message>
        <source>&apos;xmlns&apos; declares a namespace: it needs no attribute declaration, and can have none</source>
        <translation>&apos;xmlns&apos; deklariert einen Namensraum: Es braucht keine Attributdeklaration und darf keine haben</translation>
    </message>
    <message>
        <source>No attribute can be added to the xsi namespace</source>
        <translation>Zum Namensraum xsi lässt sich kein Attribut hinzufügen</translation>
    </message>
    <message>
        <source>The declaration fixes the value at %1, which a reference cannot change</source>
        <translation>Die Deklaration legt den Wert auf %1 fest, und ein Verweis kann das nicht ändern</translation>
    </message>
    <message>
        <source>It is fixed here</source>
        <translation>Er ist hier festgelegt</translation>
    </message>
    <message>
        <source>The base type is declared here</source>
        <translation>Der Basistyp ist hier deklariert</translation>
    </message>
    <message>
        <source>The &apos;final&apos; of %1 forbids extending it</source>
        <translation>Das &apos;final&apos; von %1 verbietet Erweiterungen</translation>
    </message>
    <message>
        <source>The &apos;final&apos; of %1 forbids restricting it</source>
        <translation>Das &apos;final&apos; von %1 verbietet Einschränkungen</translation>
    </message>
    <message>
        <source>A restriction removed %1, and an extension cannot bring it back with another type</source>
        <translation>Eine Einschränkung hat %1 entfernt, und eine Erweiterung kann es nicht mit anderem Typ zurückholen</translation>
    </message>
    <message>
        <source>It was declared here</source>
        <translation>Es war hier deklariert</translation>
    </message>
    <message>
        <source>element %1 must keep the fixed value %2 that it has in the base</source>
        <translation>Element %1 muss den festen Wert %2 aus der Basis behalten</translation>
    </message>
    <message>
        <source>element %1 has an identity constraint that it lacks in the base</source>
        <translation>Element %1 hat eine Identitätsbedingung, die ihm in der Basis fehlt</translation>
    </message>
    <message>
        <source>element %1 lacks an identity constraint that it has in the base</source>
        <translation>Element %1 fehlt eine Identitätsbedingung, die es in der Basis hat</translation>
    </message>
    <message>
        <source>element %1 must block all that it blocks in the base</source>
        <translation>Element %1 muss alles sperren, was es in der Basis sperrt</translation>
    </message>
    <message>
        <source>element %1 must have the same type alternatives as in the base</source>
        <translation>Element %1 braucht dieselben Typalternativen wie in der Basis</translation>
    </message>
    <message>
        <source>element %1 has an anonymous type in the base, from which no type can be derived; give that type a name</source>
        <translation>Element %1 hat in der Basis einen anonymen Typ, von dem sich nichts ableiten lässt; geben Sie dem Typ einen Namen</translation>
    </message>
    <message>
        <source>the type of element %1 is not a restriction of %2, which it has in the base</source>
        <translation>der Typ von Element %1 ist keine Einschränkung von %2 aus der Basis</translation>
    </message>
    <message>
        <source>element %1 has %2, which is not a restriction of its %3 in the base</source>
        <translation>Element %1 hat %2, und das ist keine Einschränkung von %3 in der Basis</translation>
    </message>
    <message>
        <source>the wildcard has processContents %1, which checks less than %2 in the base</source>
        <translation>der Platzhalter hat processContents %1, was weniger prüft als %2 in der Basis</translation>
    </message>
    <message>
        <source>element %1</source>
        <translation>Element %1</translation>
    </message>
    <message>
        <source>the substitution group of %1</source>
        <translation>die Ersetzungsgruppe von %1</translation>
    </message>
    <message>
        <source>the wildcard</source>
        <translation>der Platzhalter</translation>
    </message>
    <message>
        <source>the sequence</source>
        <translation>die Sequenz</translation>
    </message>
    <message>
        <source>the choice</source>
        <translation>die Auswahl</translation>
    </message>
    <message>
        <source>the &apos;all&apos; group</source>
        <translation>die &apos;all&apos;-Gruppe</translation>
    </message>
    <message>
        <source>exactly once</source>
        <translation>genau einmal</translation>
    </message>
    <message>
        <source>%1 or more times</source>
        <translation>mindestens %1-mal</translation>
    </message>
    <message>
        <source>exactly %1 times</source>
        <translation>genau %1-mal</translation>
    </message>
    <message>
        <source>%1 to %2 times</source>
        <translation>%1- bis %2-mal</translation>
    </message>
    <message>
        <source>%1 counts as %2 of the base occurring %3, but that must occur %4</source>
        <translation>%1 zählt so, als käme %2 der Basis %3 vor, verlangt ist aber %4</translation>
    </message>
    <message>
        <source>%1 occurs %2, but %3 of the base must occur %4</source>
        <translation>%1 kommt %2 vor, aber %3 der Basis muss %4 vorkommen</translation>
    </message>
    <message>
        <source>%1 does not keep its place in the order of the base</source>
        <translation>%1 behält seinen Platz in der Reihenfolge der Basis nicht</translation>
    </message>
    <message>
        <source>%1 cannot stand for %2 of the base</source>
        <translation>%1 entspricht nicht dem, was in der Basis steht: %2</translation>
    </message>
    <message>
        <source>%1 is not within the wildcard of the base, which allows %2</source>
        <translation>%1 liegt nicht im Platzhalter der Basis; dieser erlaubt: %2</translation>
    </message>
    <message>
        <source>%1 of the base is required, but is left out or comes too late</source>
        <translation>%1 der Basis ist erforderlich, fehlt aber oder kommt zu spät</translation>
    </message>
    <message>
        <source>%1 has no counterpart in the base</source>
        <translation>%1 hat in der Basis kein Gegenstück</translation>
    </message>
    <message>
        <source>it has no elements, but the base requires some</source>
        <translation>es hat keine Elemente, aber die Basis verlangt welche</translation>
    </message>
    <message>
        <source>it has elements, but the base allows none</source>
        <translation>es hat Elemente, aber die Basis erlaubt keine</translation>
    </message>
    <message>
        <source>This accepts the same children, and is not ambiguous: %1</source>
        <translation>Dies akzeptiert dieselben Kinder und ist nicht mehrdeutig: %1</translation>
    </message>
    <message>
        <source>Rewrite as %1</source>
        <translation>Umschreiben zu %1</translation>
    </message>
    <message>
        <source>an element of a namespace that the content model does not name</source>
        <translation>ein Element eines Namensraums, den das Inhaltsmodell nicht nennt</translation>
    </message>
    <message>
        <source>an element in no namespace</source>
        <translation>ein Element ohne Namensraum</translation>
    </message>
    <message>
        <source>an element of namespace %1</source>
        <translation>ein Element des Namensraums %1</translation>
    </message>
    <message>
        <source>attribute %1 of %2</source>
        <translation>Attribut %1 von %2</translation>
    </message>
    <message>
        <source>Now required: %1</source>
        <translation>Jetzt erforderlich: %1</translation>
    </message>
    <message>
        <source>Now optional: %1</source>
        <translation>Jetzt optional: %1</translation>
    </message>
    <message>
        <source>Now allowed: %1</source>
        <translation>Jetzt erlaubt: %1</translation>
    </message>
    <message>
        <source>No longer allowed: %1</source>
        <translation>Nicht mehr erlaubt: %1</translation>
    </message>
    <message>
        <source>Now abstract, or in need of a declaration: %1 in %2</source>
        <translation>Jetzt abstrakt oder auf eine Deklaration angewiesen: %1 in %2</translation>
    </message>
    <message>
        <source>Now validated, where a wildcard let anything pass: %1 in %2</source>
        <translation>Jetzt validiert, wo ein Platzhalter alles durchließ: %1 in %2</translation>
    </message>
    <message>
        <source>Now abstract: %1</source>
        <translation>Jetzt abstrakt: %1</translation>
    </message>
    <message>
        <source>No longer declared: %1</source>
        <translation>Nicht mehr deklariert: %1</translation>
    </message>
    <message>
        <source>Now declared: %1</source>
        <translation>Jetzt deklariert: %1</translation>
    </message>
    <message>
        <source>New or changed: %1</source>
        <translation>Neu oder geändert: %1</translation>
    </message>
    <message>
        <source>No longer a choice for xsi:type: %1</source>
        <translation>Nicht mehr mit xsi:type wählbar: %1</translation>
    </message>
    <message>
        <source>No longer allowed: text in %1</source>
        <translation>Nicht mehr erlaubt: Text in %1</translation>
    </message>
    <message>
        <source>No longer allowed: white space alone in %1</source>
        <translation>Nicht mehr erlaubt: bloßer Leerraum in %1</translation>
    </message>
    <message>
        <source>May no longer be empty: %1</source>
        <translation>Darf nicht mehr leer sein: %1</translation>
    </message>
    <message>
        <source>Compared in another way as a key: %1</source>
        <translation>Wird als Schlüssel anders verglichen: %1</translation>
    </message>
    <message>
        <source>Now fixed to %1: %2</source>
        <translation>Jetzt auf %1 festgelegt: %2</translation>
    </message>
    <message>
        <source>No longer allowed: the value %1 for %2</source>
        <translation>Nicht mehr erlaubt: der Wert %1 für %2</translation>
    </message>
    <message>
        <source>No longer nillable: %1</source>
        <translation>Nicht mehr nillable: %1</translation>
    </message>
    <message>
        <source>Now nillable: %1</source>
        <translation>Jetzt nillable: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>an empty value</source>
        <translation>ein leerer Wert</translation>
    </message>
    <message>
        <source>an anonymous type</source>
        <translation>ein anonymer Typ</translation>
    </message>
    <message>
        <source>a list of %1</source>
        <translation>eine Liste von %1</translation>
    </message>
    <message>
        <source>a restriction of %1</source>
        <translation>eine Einschränkung von %1</translation>
    </message>
    <message>
        <source>white space counts in this type; did you mean %1?</source>
        <translation>in diesem Typ zählt Leerraum; meinten Sie %1?</translation>
    </message>
    <message>
        <source>values are case-sensitive; did you mean %1?</source>
        <translation>bei Werten zählt die Groß- und Kleinschreibung; meinten Sie %1?</translation>
    </message>
    <message>
        <source>expected %1; did you mean %2?</source>
        <translation>erwartet: %1; meinten Sie %2?</translation>
    </message>
    <message>
        <source>no namespace</source>
        <translation>kein Namensraum</translation>
    </message>
    <message>
        <source>namespace %1</source>
        <translation>Namensraum %1</translation>
    </message>
    <message>
        <source>it is in %1, but the allowed name is in %2</source>
        <translation>er hat: %1; der erlaubte Name hat aber: %2</translation>
    </message>
    <message>
        <source>expected %1</source>
        <translation>erwartet: %1</translation>
    </message>
    <message>
        <source>%1 is not one of the allowed values</source>
        <translation>%1 ist keiner der erlaubten Werte</translation>
    </message>
    <message>
        <source>1 item</source>
        <translation>1 Eintrag</translation>
    </message>
    <message>
        <source>%1 items</source>
        <translation>%1 Einträge</translation>
    </message>
    <message>
        <source>1 byte</source>
        <translation>1 Byte</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 Bytes</translation>
    </message>
    <message>
        <source>1 character</source>
        <translation>1 Zeichen</translation>
    </message>
    <message>
        <source>%1 characters</source>
        <translation>%1 Zeichen</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>genau %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>the value is empty, but must have %1</source>
        <translation>der Wert ist leer, muss aber %1 haben</translation>
    </message>
    <message>
        <source>%1 has %2, but must have %3</source>
        <translation>%1 hat %2, muss aber %3 haben</translation>
    </message>
    <message>
        <source>the white space around it counts</source>
        <translation>der Leerraum ringsum zählt mit</translation>
    </message>
    <message>
        <source>%1 or later</source>
        <translation>%1 oder später</translation>
    </message>
    <message>
        <source>after %1</source>
        <translation>nach %1</translation>
    </message>
    <message>
        <source>greater than %1</source>
        <translation>größer als %1</translation>
    </message>
    <message>
        <source>%1 or earlier</source>
        <translation>%1 oder früher</translation>
    </message>
    <message>
        <source>before %1</source>
        <translation>vor %1</translation>
    </message>
    <message>
        <source>less than %1</source>
        <translation>kleiner als %1</translation>
    </message>
    <message>
        <source>only one of the two has a time zone</source>
        <translation>nur eines von beiden hat eine Zeitzone</translation>
    </message>
    <message>
        <source>months differ in length</source>
        <translation>Monate sind verschieden lang</translation>
    </message>
    <message>
        <source>NaN has no order</source>
        <translation>NaN hat keine Ordnung</translation>
    </message>
    <message>
        <source>%1 is not certain to be %2: %3</source>
        <translation>%1 ist nicht mit Sicherheit %2: %3</translation>
    </message>
    <message>
        <source>%1, as an %2</source>
        <translation>%1, als %2</translation>
    </message>
    <message>
        <source>%1 is too early: it must be %2</source>
        <translation>%1 ist zu früh: Es muss %2 sein</translation>
    </message>
    <message>
        <source>%1 is too late: it must be %2</source>
        <translation>%1 ist zu spät: Es muss %2 sein</translation>
    </message>
    <message>
        <source>%1 is too small: it must be %2</source>
        <translation>%1 ist zu klein: Es muss %2 sein</translation>
    </message>
    <message>
        <source>%1 is too large: it must be %2</source>
        <translation>%1 ist zu groß: Es muss %2 sein</translation>
    </message>
    <message>
        <source>%1 has %2 digits, but may have at most %3</source>
        <translation>%1 hat %2 Ziffern, darf aber höchstens %3 haben</translation>
    </message>
    <message>
        <source>%1 has a fraction, but must be a whole number</source>
        <translation>%1 hat Nachkommastellen, muss aber eine ganze Zahl sein</translation>
    </message>
    <message>
        <source>%1 has %2 digits after the point, but may have at most %3</source>
        <translation>%1 hat %2 Nachkommastellen, darf aber höchstens %3 haben</translation>
    </message>
    <message>
        <source>%1 does not match the pattern %2</source>
        <translation>%1 passt nicht zum Muster %2</translation>
    </message>
    <message>
        <source>%1 is not an unparsed entity declared in the DTD</source>
        <translation>%1 ist keine in der DTD deklarierte ungeparste Entität</translation>
    </message>
    <message>
        <source>%1 is not a notation declared in the schema</source>
        <translation>%1 ist keine im Schema deklarierte Notation</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 passt nicht; erwartet wird %2</translation>
    </message>
    <message>
        <source>The type is derived from xs:%1 here</source>
        <translation>Der Typ wird hier von xs:%1 abgeleitet</translation>
    </message>
    <message>
        <source>%1 is not a valid item: the items of a list are separated by spaces, not commas</source>
        <translation>%1 ist kein gültiger Eintrag: Einträge einer Liste werden durch Leerzeichen getrennt, nicht durch Kommas</translation>
    </message>
    <message>
        <source>in item %1 of the list, %2</source>
        <translation>in Eintrag %1 der Liste: %2</translation>
    </message>
    <message>
        <source>%1 is not allowed: %2 has no valid values</source>
        <translation>%1 ist nicht erlaubt: %2 hat keine gültigen Werte</translation>
    </message>
    <message>
        <source>As %1, %2</source>
        <translation>Als %1: %2</translation>
    </message>
    <message>
        <source>%1 fits no member of the union: expected %2</source>
        <translation>%1 passt zu keinem Mitglied der Vereinigung; erwartet: %2</translation>
    </message>
    <message>
        <source>%1 must not have a time zone</source>
        <translation>%1 darf keine Zeitzone haben</translation>
    </message>
    <message>
        <source>%1 must have a time zone, such as &apos;Z&apos; or &apos;+01:00&apos;</source>
        <translation>%1 braucht eine Zeitzone wie &apos;Z&apos; oder &apos;+01:00&apos;</translation>
    </message>
    <message>
        <source>%1 fails the assertion %2</source>
        <translation>%1 erfüllt die Zusicherung %2 nicht</translation>
    </message>
    <message>
        <source>The %1 facet is set here</source>
        <translation>Die Facette %1 wird hier gesetzt</translation>
    </message>
    <message>
        <source>The %1 facet of %2 is set here</source>
        <translation>Die Facette %1 von %2 wird hier gesetzt</translation>
    </message>
    <message>
        <source>This type inherits the facet from %1</source>
        <translation>Dieser Typ erbt die Facette von %1</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 is set here</source>
        <translation>%1 wird hier gesetzt</translation>
    </message>
    <message>
        <source>%1 of the base type</source>
        <translation>%1 des Basistyps</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>xs:%1</source>
        <translation>xs:%1</translation>
    </message>
    <message>
        <source>a list type</source>
        <translation>einen Listentyp</translation>
    </message>
    <message>
        <source>a union type</source>
        <translation>einen Vereinigungstyp</translation>
    </message>
    <message>
        <source>no facets</source>
        <translation>keine Facetten</translation>
    </message>
    <message>
        <source>%1 does not apply to %2, which takes %3</source>
        <translation>%1 gilt nicht für %2; dort möglich: %3</translation>
    </message>
    <message>
        <source>%1 is given more than once in this restriction</source>
        <translation>%1 ist in dieser Einschränkung mehrfach angegeben</translation>
    </message>
    <message>
        <source>First given here</source>
        <translation>Zuerst hier angegeben</translation>
    </message>
    <message>
        <source>One restriction cannot have both %1 and %2</source>
        <translation>Eine Einschränkung kann nicht zugleich %1 und %2 haben</translation>
    </message>
    <message>
        <source>The value cannot be changed to %2, because %1 is fixed</source>
        <translation>Der Wert lässt sich nicht in %2 ändern, weil %1 festgelegt ist</translation>
    </message>
    <message>
        <source>%1 allows values that %2 does not; a restriction can only narrow its base type</source>
        <translation>%1 erlaubt Werte, die %2 nicht erlaubt; eine Einschränkung kann ihren Basistyp nur verengen</translation>
    </message>
    <message>
        <source>%1 keeps white space that %2 removes</source>
        <translation>%1 behält Leerraum, den %2 entfernt</translation>
    </message>
    <message>
        <source>No value can meet both %1 and %2</source>
        <translation>Kein Wert kann zugleich %1 und %2 erfüllen</translation>
    </message>
    <message>
        <source>%1 must not be greater than %2</source>
        <translation>%1 darf nicht größer sein als %2</translation>
    </message>
    <message>
        <source>%1 must be less than %2</source>
        <translation>%1 muss kleiner sein als %2</translation>
    </message>
    <message>
        <source>%1 cannot be used together with %2; keep one of them</source>
        <translation>%1 lässt sich nicht zusammen mit %2 verwenden; behalten Sie eines davon</translation>
    </message>
    <message>
        <source>%1 must be %2, not %3</source>
        <translation>%1 muss %2 sein, nicht %3</translation>
    </message>
    <message>
        <source>%1 must be a whole number, %2 or more, not %3</source>
        <translation>%1 muss eine ganze Zahl ab %2 sein, nicht %3</translation>
    </message>
    <message>
        <source>The pattern is not valid: %1</source>
        <translation>Das Muster ist nicht gültig: %1</translation>
    </message>
    <message>
        <source>The value of %1 must be valid for the base type, but %2</source>
        <translation>Der Wert von %1 muss für den Basistyp gültig sein, aber %2</translation>
    </message>
    <message>
        <source>a space</source>
        <translation>ein Leerzeichen</translation>
    </message>
    <message>
        <source>values are case-sensitive, so write %1</source>
        <translation>bei Werten zählt die Groß- und Kleinschreibung, schreiben Sie also %1</translation>
    </message>
    <message>
        <source>write &apos;true&apos;, &apos;false&apos;, &apos;1&apos; or &apos;0&apos;</source>
        <translation>schreiben Sie &apos;true&apos;, &apos;false&apos;, &apos;1&apos; oder &apos;0&apos;</translation>
    </message>
    <message>
        <source>XSD 1.0 writes it &apos;INF&apos;; XSD 1.1 would accept it</source>
        <translation>XSD 1.0 schreibt dafür &apos;INF&apos;; XSD 1.1 würde es akzeptieren</translation>
    </message>
    <message>
        <source>the special values are written &apos;INF&apos;, &apos;-INF&apos; and &apos;NaN&apos;</source>
        <translation>die besonderen Werte schreibt man &apos;INF&apos;, &apos;-INF&apos; und &apos;NaN&apos;</translation>
    </message>
    <message>
        <source>it has a decimal comma, and an integer has no fraction</source>
        <translation>es hat ein Dezimalkomma, und eine ganze Zahl hat keine Nachkommastellen</translation>
    </message>
    <message>
        <source>write a point in place of a decimal comma, and nothing between thousands</source>
        <translation>schreiben Sie einen Punkt statt des Dezimalkommas und nichts zwischen Tausendern</translation>
    </message>
    <message>
        <source>it has a decimal comma; write %1</source>
        <translation>es hat ein Dezimalkomma; schreiben Sie %1</translation>
    </message>
    <message>
        <source>write the digits with nothing between them</source>
        <translation>schreiben Sie die Ziffern ohne etwas dazwischen</translation>
    </message>
    <message>
        <source>write the digits with nothing between them but one decimal point</source>
        <translation>schreiben Sie zwischen die Ziffern nichts außer einem Dezimalpunkt</translation>
    </message>
    <message>
        <source>it cannot contain %1</source>
        <translation>%1 darf darin nicht vorkommen</translation>
    </message>
    <message>
        <source>an integer has no decimal point</source>
        <translation>eine ganze Zahl hat keinen Dezimalpunkt</translation>
    </message>
    <message>
        <source>only xs:float and xs:double allow an exponent</source>
        <translation>nur xs:float und xs:double erlauben einen Exponenten</translation>
    </message>
    <message>
        <source>only xs:float and xs:double have this value</source>
        <translation>nur xs:float und xs:double haben diesen Wert</translation>
    </message>
    <message>
        <source>such durations are written P1Y6M</source>
        <translation>eine solche Dauer schreibt man P1Y6M</translation>
    </message>
    <message>
        <source>such durations are written P3DT4H30M</source>
        <translation>eine solche Dauer schreibt man P3DT4H30M</translation>
    </message>
    <message>
        <source>durations are written P1Y2M3DT4H5M6S, or with only some of the parts, as in P3D and PT90M</source>
        <translation>eine Dauer schreibt man P1Y2M3DT4H5M6S oder mit nur einigen der Teile, wie P3D und PT90M</translation>
    </message>
    <message>
        <source>dates are written 2024-03-01</source>
        <translation>ein Datum schreibt man 2024-03-01</translation>
    </message>
    <message>
        <source>times are written 14:30:00</source>
        <translation>eine Uhrzeit schreibt man 14:30:00</translation>
    </message>
    <message>
        <source>these are written 2024-03</source>
        <translation>man schreibt das 2024-03</translation>
    </message>
    <message>
        <source>years are written with four digits, as in 2024</source>
        <translation>Jahre schreibt man mit vier Ziffern, wie 2024</translation>
    </message>
    <message>
        <source>these are written --03-01</source>
        <translation>man schreibt das --03-01</translation>
    </message>
    <message>
        <source>days are written ---01</source>
        <translation>Tage schreibt man ---01</translation>
    </message>
    <message>
        <source>months are written --03</source>
        <translation>Monate schreibt man --03</translation>
    </message>
    <message>
        <source>these are written 2024-03-01T14:30:00Z</source>
        <translation>man schreibt das 2024-03-01T14:30:00Z</translation>
    </message>
    <message>
        <source>these are written 2024-03-01T14:30:00</source>
        <translation>man schreibt das 2024-03-01T14:30:00</translation>
    </message>
    <message>
        <source>%1, without a time</source>
        <translation>%1, ohne Uhrzeit</translation>
    </message>
    <message>
        <source>a &apos;T&apos; stands between the date and the time, as in %1</source>
        <translation>zwischen Datum und Uhrzeit steht ein &apos;T&apos;, wie in %1</translation>
    </message>
    <message>
        <source>the time is missing; %1</source>
        <translation>die Uhrzeit fehlt; %1</translation>
    </message>
    <message>
        <source>time zones are written +01:00</source>
        <translation>Zeitzonen schreibt man +01:00</translation>
    </message>
    <message>
        <source>the seconds are missing; %1</source>
        <translation>die Sekunden fehlen; %1</translation>
    </message>
    <message>
        <source>January</source>
        <translation>Januar</translation>
    </message>
    <message>
        <source>February</source>
        <translation>Februar</translation>
    </message>
    <message>
        <source>March</source>
        <translation>März</translation>
    </message>
    <message>
        <source>April</source>
        <translation>April</translation>
    </message>
    <message>
        <source>May</source>
        <translation>Mai</translation>
    </message>
    <message>
        <source>June</source>
        <translation>Juni</translation>
    </message>
    <message>
        <source>July</source>
        <translation>Juli</translation>
    </message>
    <message>
        <source>August</source>
        <translation>August</translation>
    </message>
    <message>
        <source>September</source>
        <translation>September</translation>
    </message>
    <message>
        <source>October</source>
        <translation>Oktober</translation>
    </message>
    <message>
        <source>November</source>
        <translation>November</translation>
    </message>
    <message>
        <source>December</source>
        <translation>Dezember</translation>
    </message>
    <message>
        <source>days run from 01 to 31</source>
        <translation>Tage gehen von 01 bis 31</translation>
    </message>
    <message>
        <source>%1 has at most %2 days</source>
        <translation>Der %1 hat höchstens %2 Tage</translation>
    </message>
    <message>
        <source>%1 %2 has %3 days</source>
        <translation>Der %1 %2 hat %3 Tage</translation>
    </message>
    <message>
        <source>XSD 1.0 has no year 0000; XSD 1.1 would accept it</source>
        <translation>XSD 1.0 hat kein Jahr 0000; XSD 1.1 würde es akzeptieren</translation>
    </message>
    <message>
        <source>years of more than %1 digits are not supported</source>
        <translation>Jahre mit mehr als %1 Ziffern werden nicht unterstützt</translation>
    </message>
    <message>
        <source>there is no month %1; %2</source>
        <translation>es gibt keinen Monat %1; %2</translation>
    </message>
    <message>
        <source>the day ends at 24:00:00</source>
        <translation>der Tag endet um 24:00:00</translation>
    </message>
    <message>
        <source>minutes run from 00 to 59</source>
        <translation>Minuten gehen von 00 bis 59</translation>
    </message>
    <message>
        <source>seconds run from 00 to 59</source>
        <translation>Sekunden gehen von 00 bis 59</translation>
    </message>
    <message>
        <source>time zones run from -14:00 to +14:00, with minutes from 00 to 59</source>
        <translation>Zeitzonen gehen von -14:00 bis +14:00, mit Minuten von 00 bis 59</translation>
    </message>
    <message>
        <source>the time zone is missing; add one such as &apos;Z&apos; or &apos;+01:00&apos;</source>
        <translation>die Zeitzone fehlt; ergänzen Sie eine wie &apos;Z&apos; oder &apos;+01:00&apos;</translation>
    </message>
    <message>
        <source>it has an odd number of digits, and each byte takes two</source>
        <translation>die Zahl der Ziffern ist ungerade, und jedes Byte braucht zwei</translation>
    </message>
    <message>
        <source>its length, %1, is not a multiple of four; it may be cut short or lack its &apos;=&apos; padding</source>
        <translation>die Länge, %1, ist kein Vielfaches von vier; vielleicht ist es abgeschnitten, oder die Füllzeichen &apos;=&apos; fehlen</translation>
    </message>
    <message>
        <source>its &apos;=&apos; padding does not fit the data before it</source>
        <translation>die Füllzeichen &apos;=&apos; passen nicht zu den Daten davor</translation>
    </message>
    <message>
        <source>a percent sign must be followed by two hexadecimal digits</source>
        <translation>auf ein Prozentzeichen müssen zwei Hexadezimalziffern folgen</translation>
    </message>
    <message>
        <source>it has more than one &apos;#&apos;</source>
        <translation>es hat mehr als ein &apos;#&apos;</translation>
    </message>
    <message>
        <source>what stands before the first &apos;:&apos; must be a scheme, such as &apos;https&apos;</source>
        <translation>vor dem ersten &apos;:&apos; muss ein URI-Schema wie &apos;https&apos; stehen</translation>
    </message>
    <message>
        <source>nothing follows the scheme</source>
        <translation>auf das URI-Schema folgt nichts</translation>
    </message>
    <message>
        <source>it must start with a letter or &apos;_&apos;, not %1</source>
        <translation>es muss mit einem Buchstaben oder &apos;_&apos; beginnen, nicht mit %1</translation>
    </message>
    <message>
        <source>the prefix %1 is not declared</source>
        <translation>das Präfix %1 ist nicht deklariert</translation>
    </message>
    <message>
        <source>write a name, or a prefix and a name with one colon between them</source>
        <translation>schreiben Sie einen Namen, oder Präfix und Namen mit einem Doppelpunkt dazwischen</translation>
    </message>
    <message>
        <source>a no-break space</source>
        <translation>ein geschütztes Leerzeichen</translation>
    </message>
    <message>
        <source>a soft hyphen</source>
        <translation>ein weiches Trennzeichen</translation>
    </message>
    <message>
        <source>an invisible character</source>
        <translation>ein unsichtbares Zeichen</translation>
    </message>
    <message>
        <source>a typographic minus sign, not &apos;-&apos;</source>
        <translation>ein typografisches Minuszeichen, nicht &apos;-&apos;</translation>
    </message>
    <message>
        <source>an ideographic space</source>
        <translation>ein ideografisches Leerzeichen</translation>
    </message>
    <message>
        <source>a typographic space</source>
        <translation>ein typografisches Leerzeichen</translation>
    </message>
    <message>
        <source>a typographic dash, not &apos;-&apos;</source>
        <translation>ein Gedankenstrich, nicht &apos;-&apos;</translation>
    </message>
    <message>
        <source>a full-width form</source>
        <translation>ein Zeichen voller Breite</translation>
    </message>
    <message>
        <source>character %1 (U+%2) is %3</source>
        <translation>Zeichen %1 (U+%2) ist %3</translation>
    </message>
    <message>
        <source>an integer</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>a boolean</source>
        <translation>ein Wahrheitswert</translation>
    </message>
    <message>
        <source>a decimal number</source>
        <translation>eine Dezimalzahl</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>a duration</source>
        <translation>eine Dauer</translation>
    </message>
    <message>
        <source>a duration in years and months</source>
        <translation>eine Dauer in Jahren und Monaten</translation>
    </message>
    <message>
        <source>a duration in days and time</source>
        <translation>eine Dauer in Tagen und Zeit</translation>
    </message>
    <message>
        <source>a date and time</source>
        <translation>ein Datum mit Uhrzeit</translation>
    </message>
    <message>
        <source>a time</source>
        <translation>eine Uhrzeit</translation>
    </message>
    <message>
        <source>a date</source>
        <translation>ein Datum</translation>
    </message>
    <message>
        <source>a year and month</source>
        <translation>ein Jahr mit Monat</translation>
    </message>
    <message>
        <source>a year</source>
        <translation>ein Jahr</translation>
    </message>
    <message>
        <source>a month and day</source>
        <translation>ein Monat mit Tag</translation>
    </message>
    <message>
        <source>a day of the month</source>
        <translation>ein Tag des Monats</translation>
    </message>
    <message>
        <source>a month</source>
        <translation>ein Monat</translation>
    </message>
    <message>
        <source>hexadecimal data</source>
        <translation>ein Hexadezimalwert</translation>
    </message>
    <message>
        <source>Base64 data</source>
        <translation>ein Base64-Wert</translation>
    </message>
    <message>
        <source>a URI</source>
        <translation>ein URI</translation>
    </message>
    <message>
        <source>a language code</source>
        <translation>ein Sprachcode</translation>
    </message>
    <message>
        <source>a valid qualified name</source>
        <translation>ein gültiger qualifizierter Name</translation>
    </message>
    <message>
        <source>a valid xs:%1</source>
        <translation>ein gültiger xs:%1</translation>
    </message>
    <message>
        <source>these are written like &apos;en&apos; or &apos;de-CH&apos;</source>
        <translation>man schreibt das wie &apos;en&apos; oder &apos;de-CH&apos;</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>ends if %1</source>
        <translation>endet, wenn %1</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>it has room</source>
        <translation>noch Platz ist</translation>
    </message>
    <message>
        <source>the required ones are ticked</source>
        <translation>die erforderlichen abgehakt sind</translation>
    </message>
    <message>
        <source>%1 &lt; %2</source>
        <translation>%1 &lt; %2</translation>
    </message>
    <message>
        <source>%1 ≥ %2</source>
        <translation>%1 ≥ %2</translation>
    </message>
    <message>
        <source>%1 | and %2 more</source>
        <translation>%1 | und %2 weitere</translation>
    </message>
    <message>
        <source>%1 [if %2]</source>
        <translation>%1 [wenn %2]</translation>
    </message>
    <message>
        <source>skip</source>
        <translation>überspringen</translation>
    </message>
    <message>
        <source>%1 particles are too many to draw</source>
        <translation>%1 Partikel sind zu viele zum Zeichnen</translation>
    </message>
    <message>
        <source>open content, at the end</source>
        <translation>offener Inhalt, am Ende</translation>
    </message>
    <message>
        <source>open content, in any state</source>
        <translation>offener Inhalt, in jedem Zustand</translation>
    </message>
    <message>
        <source>fixed %1</source>
        <translation>fest %1</translation>
    </message>
    <message>
        <source>default %1</source>
        <translation>Vorgabe %1</translation>
    </message>
    <message>
        <source>nillable</source>
        <translation>nillable</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>gemischt</translation>
    </message>
    <message>
        <source>extends %1</source>
        <translation>erweitert %1</translation>
    </message>
    <message>
        <source>restricts %1</source>
        <translation>schränkt %1 ein</translation>
    </message>
    <message>
        <source>any element</source>
        <translation>beliebiges Element</translation>
    </message>
    <message>
        <source>selector: %1</source>
        <translation>Selektor: %1</translation>
    </message>
    <message>
        <source>field: %1</source>
        <translation>Feld: %1</translation>
    </message>
    <message>
        <source>refers to %1</source>
        <translation>verweist auf %1</translation>
    </message>
    <message>
        <source>assert</source>
        <translation>Zusicherung</translation>
    </message>
    <message>
        <source>if %1</source>
        <translation>wenn %1</translation>
    </message>
    <message>
        <source>otherwise</source>
        <translation>sonst</translation>
    </message>
    <message>
        <source>abstract</source>
        <translation>abstrakt</translation>
    </message>
    <message>
        <source>not found</source>
        <translation>nicht gefunden</translation>
    </message>
    <message>
        <source>facets</source>
        <translation>Facetten</translation>
    </message>
    <message>
        <source>%1 attributes</source>
        <translation>%1 Attribute</translation>
    </message>
    <message>
        <source>%1 identity constraints</source>
        <translation>%1 Identitätsbedingungen</translation>
    </message>
    <message>
        <source>1 substitute</source>
        <translation>1 Ersatzelement</translation>
    </message>
    <message>
        <source>%1 substitutes</source>
        <translation>%1 Ersatzelemente</translation>
    </message>
    <message>
        <source>any attribute</source>
        <translation>beliebiges Attribut</translation>
    </message>
    <message>
        <source>open content</source>
        <translation>offener Inhalt</translation>
    </message>
    <message>
        <source>blocked</source>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>aus %1</translation>
    </message>
    <message>
        <source>recursive</source>
        <translation>rekursiv</translation>
    </message>
    <message>
        <source>type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>base</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>item type</source>
        <translation>Eintragstyp</translation>
    </message>
    <message>
        <source>member type</source>
        <translation>Mitgliedstyp</translation>
    </message>
    <message>
        <source>substitutes</source>
        <translation>ersetzt</translation>
    </message>
    <message>
        <source>keyref</source>
        <translation>keyref</translation>
    </message>
    <message>
        <source>ref</source>
        <translation>ref</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Key reference</source>
        <translation>Schlüsselverweis</translation>
    </message>
    <message>
        <source>Uniqueness constraint</source>
        <translation>Eindeutigkeitsbedingung</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>Attribut</translation>
    </message>
    <message>
        <source>Simple type</source>
        <translation>Einfacher Typ</translation>
    </message>
    <message>
        <source>Complex type</source>
        <translation>Komplexer Typ</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Attribute group</source>
        <translation>Attributgruppe</translation>
    </message>
    <message>
        <source>Notation</source>
        <translation>Notation</translation>
    </message>
    <message>
        <source>Model group</source>
        <translation>Modellgruppe</translation>
    </message>
    <message>
        <source>Wildcard</source>
        <translation>Platzhalter</translation>
    </message>
    <message>
        <source>Assertion</source>
        <translation>Zusicherung</translation>
    </message>
    <message>
        <source>Type alternative</source>
        <translation>Typalternative</translation>
    </message>
    <message>
        <source>type of %1</source>
        <translation>Typ von %1</translation>
    </message>
    <message>
        <source>type in %1</source>
        <translation>Typ in %1</translation>
    </message>
    <message>
        <source>%1
Type: %2</source>
        <translation>%1
Typ: %2</translation>
    </message>
    <message>
        <source>%1
Derived by %2 from %3</source>
        <translation>%1
Durch %2 von %3 abgeleitet</translation>
    </message>
    <message>
        <source>%1

%2</source>
        <translation>%1

%2</translation>
    </message>
    <message>
        <source>list of %1</source>
        <translation>Liste von %1</translation>
    </message>
    <message>
        <source>union</source>
        <translation>Vereinigung</translation>
    </message>
    <message>
        <source>union of %1</source>
        <translation>Vereinigung von %1</translation>
    </message>
    <message>
        <source>extension</source>
        <translation>Erweiterung</translation>
    </message>
    <message>
        <source>restriction</source>
        <translation>Einschränkung</translation>
    </message>
    <message>
        <source>list</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>substitution</source>
        <translation>Ersetzung</translation>
    </message>
    <message>
        <source>No namespace</source>
        <translation>Kein Namensraum</translation>
    </message>
    <message>
        <source>1 error</source>
        <translation>1 Fehler</translation>
    </message>
    <message>
        <source>%1 errors</source>
        <translation>%1 Fehler</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>Elemente</translation>
    </message>
    <message>
        <source>Complex types</source>
        <translation>Komplexe Typen</translation>
    </message>
    <message>
        <source>Simple types</source>
        <translation>Einfache Typen</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attribute</translation>
    </message>
    <message>
        <source>Attribute groups</source>
        <translation>Attributgruppen</translation>
    </message>
    <message>
        <source>Notations</source>
        <translation>Notationen</translation>
    </message>
    <message>
        <source>ext</source>
        <translation>erw.</translation>
    </message>
    <message>
        <source>restr</source>
        <translation>eing.</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>unvollständig</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>text only</source>
        <translation>nur Text</translation>
    </message>
    <message>
        <source>elements only</source>
        <translation>nur Elemente</translation>
    </message>
    <message>
        <source>mixed: text and elements</source>
        <translation>gemischt: Text und Elemente</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fest</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Occurs</source>
        <translation>Häufigkeit</translation>
    </message>
    <message>
        <source>once</source>
        <translation>einmal</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Verwendung</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>Inheritable</source>
        <translation>Vererbbar</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Abstract</source>
        <translation>Abstrakt</translation>
    </message>
    <message>
        <source>Nillable</source>
        <translation>Nillable</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Sperre</translation>
    </message>
    <message>
        <source>Final</source>
        <translation>Final</translation>
    </message>
    <message>
        <source>Stands in for</source>
        <translation>Steht für</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>Alternative</source>
        <translation>Alternative</translation>
    </message>
    <message>
        <source>Open content</source>
        <translation>Offener Inhalt</translation>
    </message>
    <message>
        <source>Variety</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>atomic</source>
        <translation>atomar</translation>
    </message>
    <message>
        <source>List of</source>
        <translation>Liste von</translation>
    </message>
    <message>
        <source>Union of</source>
        <translation>Vereinigung von</translation>
    </message>
    <message>
        <source>Allows</source>
        <translation>Erlaubt</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>Verarbeitung</translation>
    </message>
    <message>
        <source>Selector</source>
        <translation>Selektor</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Refers to</source>
        <translation>Verweist auf</translation>
    </message>
    <message>
        <source>Public</source>
        <translation>Öffentlich</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Innerhalb von</translation>
    </message>
    <message>
        <source>Namespace</source>
        <translation>Namensraum</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>anonymous</source>
        <translation>anonym</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>fest</translation>
    </message>
    <message>
        <source>from</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>extends</source>
        <translation>erweitert</translation>
    </message>
    <message>
        <source>restricts</source>
        <translation>schränkt ein:</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Ableitung</translation>
    </message>
    <message>
        <source>(changes)</source>
        <translation>(Änderungen)</translation>
    </message>
    <message>
        <source>Facets</source>
        <translation>Facetten</translation>
    </message>
    <message>
        <source>any other</source>
        <translation>jedes andere</translation>
    </message>
    <message>
        <source>Substitution group</source>
        <translation>Ersetzungsgruppe</translation>
    </message>
    <message>
        <source>blocked: %1 forbids %2</source>
        <translation>gesperrt: %1 verbietet %2</translation>
    </message>
    <message>
        <source>Types for xsi:type</source>
        <translation>Typen für xsi:type</translation>
    </message>
    <message>
        <source>not allowed: %1</source>
        <translation>nicht erlaubt: %1</translation>
    </message>
    <message>
        <source>as its type</source>
        <translation>als Typ</translation>
    </message>
    <message>
        <source>as its base</source>
        <translation>als Basis</translation>
    </message>
    <message>
        <source>as its item type</source>
        <translation>als Eintragstyp</translation>
    </message>
    <message>
        <source>as a member type</source>
        <translation>als Mitgliedstyp</translation>
    </message>
    <message>
        <source>as its head</source>
        <translation>als Kopf</translation>
    </message>
    <message>
        <source>as its key</source>
        <translation>als Schlüssel</translation>
    </message>
    <message>
        <source>by reference</source>
        <translation>per Verweis</translation>
    </message>
    <message>
        <source>Used by</source>
        <translation>Verwendet von</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>%1, not found</source>
        <translation>%1, nicht gefunden</translation>
    </message>
    <message>
        <source>%1, built in</source>
        <translation>%1, eingebaut</translation>
    </message>
    <message>
        <source>%1, by reference</source>
        <translation>%1, per Verweis</translation>
    </message>
    <message>
        <source>%1, global</source>
        <translation>%1, global</translation>
    </message>
    <message>
        <source>%1, local</source>
        <translation>%1, lokal</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>gültig</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>ungültig</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>nicht geprüft</translation>
    </message>
    <message>
        <source>only partly checked</source>
        <translation>nur teilweise geprüft</translation>
    </message>
    <message>
        <source>In this document</source>
        <translation>In diesem Dokument</translation>
    </message>
    <message>
        <source>Validity</source>
        <translation>Gültigkeit</translation>
    </message>
    <message>
        <source>Declaration</source>
        <translation>Deklaration</translation>
    </message>
    <message>
        <source>Why this type</source>
        <translation>Warum dieser Typ</translation>
    </message>
    <message>
        <source>Member type</source>
        <translation>Mitgliedstyp</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Defaulted</source>
        <translation>Vorgegeben</translation>
    </message>
    <message>
        <source>yes, the value comes from the schema</source>
        <translation>ja, der Wert stammt aus dem Schema</translation>
    </message>
    <message>
        <source>Nil</source>
        <translation>Nil</translation>
    </message>
    <message>
        <source>%1, fixed %2</source>
        <translation>%1, fest %2</translation>
    </message>
    <message>
        <source>%1, default %2</source>
        <translation>%1, Vorgabe %2</translation>
    </message>
    <message>
        <source>optional, %1</source>
        <translation>optional, %1</translation>
    </message>
    <message>
        <source>added</source>
        <translation>hinzugefügt</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>entfernt</translation>
    </message>
    <message>
        <source>narrowed</source>
        <translation>verengt</translation>
    </message>
    <message>
        <source>widened</source>
        <translation>gelockert</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>mixed with text</source>
        <translation>mit Text gemischt</translation>
    </message>
    <message>
        <source>What its %1 changes</source>
        <translation>Was seine %1 ändert</translation>
    </message>
    <message>
        <source>Base, and derived type</source>
        <translation>Basis und abgeleiteter Typ</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>Facets and assertions</source>
        <translation>Facetten und Zusicherungen</translation>
    </message>
    <message>
        <source>No element, attribute or facet differs.</source>
        <translation>Kein Element, kein Attribut und keine Facette weicht ab.</translation>
    </message>
    <message>
        <source>No substitution groups</source>
        <translation>Keine Ersetzungsgruppen</translation>
    </message>
    <message>
        <source>1 substitution group</source>
        <translation>1 Ersetzungsgruppe</translation>
    </message>
    <message>
        <source>%1 substitution groups</source>
        <translation>%1 Ersetzungsgruppen</translation>
    </message>
    <message>
        <source>cannot stand for %1: %2 blocks %3</source>
        <translation>kann nicht für %1 stehen: %2 sperrt %3</translation>
    </message>
    <message>
        <source>1 other type for xsi:type</source>
        <translation>1 weiterer Typ für xsi:type</translation>
    </message>
    <message>
        <source>%1 other types for xsi:type</source>
        <translation>%1 weitere Typen für xsi:type</translation>
    </message>
    <message>
        <source>show fewer</source>
        <translation>weniger zeigen</translation>
    </message>
    <message>
        <source>final: %1</source>
        <translation>final: %1</translation>
    </message>
    <message>
        <source>blocks %1</source>
        <translation>sperrt %1</translation>
    </message>
    <message>
        <source>No other element may stand in its place</source>
        <translation>Kein anderes Element darf an seiner Stelle stehen</translation>
    </message>
    <message>
        <source>No type of the schema derives from it</source>
        <translation>Kein Typ des Schemas ist davon abgeleitet</translation>
    </message>
    <message>
        <source>No named type of the schema derives from it</source>
        <translation>Kein benannter Typ des Schemas ist davon abgeleitet</translation>
    </message>
    <message>
        <source>This file is read as %1, where %2 has no known meaning in %3</source>
        <translation>Diese Datei wird als %1 gelesen; dort hat %2 in %3 keine bekannte Bedeutung</translation>
    </message>
    <message>
        <source>The type %1 has no counterpart today, so any text is accepted for it</source>
        <translation>Der Typ %1 hat heute kein Gegenstück, daher wird jeder Text dafür akzeptiert</translation>
    </message>
    <message>
        <source>The facet %1 has no counterpart today, and is not checked</source>
        <translation>Die Facette %1 hat heute kein Gegenstück und wird nicht geprüft</translation>
    </message>
    <message>
        <source>%1 must begin and end in the same parameter entity</source>
        <translation>%1 muss in derselben Parameterentität beginnen und enden</translation>
    </message>
    <message>
        <source>The DTD gives the prefix %1 no namespace, so %2 stands in for it</source>
        <translation>Die DTD gibt dem Präfix %1 keinen Namensraum, daher steht %2 dafür</translation>
    </message>
    <message>
        <source>The content model is nested too deeply</source>
        <translation>Das Inhaltsmodell ist zu tief verschachtelt</translation>
    </message>
    <message>
        <source>%1 is listed twice</source>
        <translation>%1 ist zweimal aufgeführt</translation>
    </message>
    <message>
        <source>The notation %1 is not declared</source>
        <translation>Die Notation %1 ist nicht deklariert</translation>
    </message>
    <message>
        <source>An element can have only one NOTATION attribute</source>
        <translation>Ein Element kann nur ein NOTATION-Attribut haben</translation>
    </message>
    <message>
        <source>An EMPTY element cannot have a NOTATION attribute</source>
        <translation>Ein EMPTY-Element kann kein NOTATION-Attribut haben</translation>
    </message>
    <message>
        <source>The element %1 is not declared, so no document can use it</source>
        <translation>Das Element %1 ist nicht deklariert, daher kann kein Dokument es verwenden</translation>
    </message>
    <message>
        <source>XSD cannot declare entities. Those here (%1 in all) must be declared in each instance that uses them</source>
        <translation>XSD kann keine Entitäten deklarieren. Die hiesigen (insgesamt %1) müssen in jeder Instanz deklariert werden, die sie verwendet</translation>
    </message>
    <message>
        <source>XSD lets any global element be the root, also %1</source>
        <translation>In XSD darf jedes globale Element die Wurzel sein, auch %1</translation>
    </message>
    <message>
        <source>The entity %1 is declared twice</source>
        <translation>Die Entität %1 ist zweimal deklariert</translation>
    </message>
    <message>
        <source>XSD cannot declare the entity %1. Each instance that uses it must do so</source>
        <translation>XSD kann die Entität %1 nicht deklarieren. Das muss jede Instanz tun, die sie verwendet</translation>
    </message>
    <message>
        <source>This file is read as %1, which has no element %2</source>
        <translation>Diese Datei wird als %1 gelesen; dort gibt es kein Element %2</translation>
    </message>
    <message>
        <source>%1 is the name of a built-in datatype</source>
        <translation>%1 ist der Name eines eingebauten Datentyps</translation>
    </message>
    <message>
        <source>The include is ignored: %1 was not found</source>
        <translation>Das include wird übergangen: %1 wurde nicht gefunden</translation>
    </message>
    <message>
        <source>A nested element type cannot be global</source>
        <translation>Ein verschachtelter Elementtyp kann nicht global sein</translation>
    </message>
    <message>
        <source>%1 is declared as global, so it cannot be declared again here</source>
        <translation>%1 ist global deklariert und kann hier nicht noch einmal deklariert werden</translation>
    </message>
    <message>
        <source>A content model that declares %1 cannot mention it again</source>
        <translation>Ein Inhaltsmodell, das %1 deklariert, darf es nicht noch einmal nennen</translation>
    </message>
    <message>
        <source>A reference takes &apos;schemaAbbrev&apos; or &apos;schemaName&apos;, but not both</source>
        <translation>Ein Verweis nimmt &apos;schemaAbbrev&apos; oder &apos;schemaName&apos;, aber nicht beides</translation>
    </message>
    <message>
        <source>The schema of %1 is not imported</source>
        <translation>Das Schema von %1 ist nicht importiert</translation>
    </message>
    <message>
        <source>There is no %1 named %2</source>
        <translation>Es gibt kein %1 namens %2</translation>
    </message>
    <message>
        <source>%1 is not exported by its schema, or not imported by this one</source>
        <translation>%1 wird von seinem Schema nicht exportiert oder von diesem nicht importiert</translation>
    </message>
    <message>
        <source>XSD has no &apos;all&apos; group that can stand here, so its members may come any number of times</source>
        <translation>XSD hat keine &apos;all&apos;-Gruppe, die hier stehen kann, daher dürfen ihre Mitglieder beliebig oft vorkommen</translation>
    </message>
    <message>
        <source>The archetype %1 would refine itself</source>
        <translation>Der Archetyp %1 würde sich selbst verfeinern</translation>
    </message>
    <message>
        <source>The archetype %1 is closed, so it cannot be refined</source>
        <translation>Der Archetyp %1 ist geschlossen und lässt sich nicht verfeinern</translation>
    </message>
    <message>
        <source>The attribute %1 is acquired from two unrelated archetypes</source>
        <translation>Das Attribut %1 wird von zwei nicht verwandten Archetypen übernommen</translation>
    </message>
    <message>
        <source>Content models can be merged only if all are element-only, or all are mixed</source>
        <translation>Inhaltsmodelle lassen sich nur zusammenführen, wenn alle nur Elemente enthalten oder alle gemischt sind</translation>
    </message>
    <message>
        <source>The element %1 is in two of the content models that are merged</source>
        <translation>Das Element %1 steht in zweien der zusammengeführten Inhaltsmodelle</translation>
    </message>
    <message>
        <source>The attribute %1 is declared twice</source>
        <translation>Das Attribut %1 ist zweimal deklariert</translation>
    </message>
    <message>
        <source>A %1 that belongs to no element is left out</source>
        <translation>Ein %1, das zu keinem Element gehört, wird weggelassen</translation>
    </message>
    <message>
        <source>An attribute that belongs to no element is left out</source>
        <translation>Ein Attribut, das zu keinem Element gehört, wird weggelassen</translation>
    </message>
    <message>
        <source>No element %1 is declared</source>
        <translation>Es ist kein Element %1 deklariert</translation>
    </message>
    <message>
        <source>In XSchema, %1 needs at least two members</source>
        <translation>In XSchema braucht %1 mindestens zwei Mitglieder</translation>
    </message>
    <message>
        <source>In XSchema, the types Notation and Enumerated need an &apos;Enumeration&apos;, and no other takes one</source>
        <translation>In XSchema brauchen die Typen Notation und Enumerated eine &apos;Enumeration&apos;, und kein anderer nimmt eine</translation>
    </message>
    <message>
        <source>A DTD cannot tell two elements named %1 apart by their namespaces. This one is left out</source>
        <translation>Eine DTD kann zwei Elemente namens %1 nicht am Namensraum unterscheiden. Dieses wird weggelassen</translation>
    </message>
    <message>
        <source>A DTD has no place for the &apos;More&apos; of %1</source>
        <translation>Eine DTD hat keinen Platz für das &apos;More&apos; von %1</translation>
    </message>
    <message>
        <source>XSchema must declare %1, so it is declared as empty</source>
        <translation>XSchema muss %1 deklarieren, daher wird es als leer deklariert</translation>
    </message>
    <message>
        <source>XSchema cannot declare the parsed entity %1</source>
        <translation>XSchema kann die geparste Entität %1 nicht deklarieren</translation>
    </message>
    <message>
        <source>No document can start with %1, which is abstract</source>
        <translation>Kein Dokument kann mit %1 beginnen, da es abstrakt ist</translation>
    </message>
    <message>
        <source>No document can satisfy %1: its required content never ends, or is abstract with nothing to stand in</source>
        <translation>Kein Dokument kann %1 erfüllen: Der verlangte Inhalt endet nie oder ist abstrakt und ohne Ersatz</translation>
    </message>
    <message>
        <source>No valid sample of %1 was found. %2</source>
        <translation>Für %1 wurde kein gültiges Beispiel gefunden. %2</translation>
    </message>
    <message>
        <source>The element %1 can have only one declaration, which now allows what any of them does</source>
        <translation>Das Element %1 kann nur eine Deklaration haben; sie erlaubt nun alles, was eine der bisherigen erlaubt</translation>
    </message>
    <message>
        <source>Whether %1 is nillable, its default or fixed value and its alternatives are left out</source>
        <translation>Ob %1 nillable ist, sein Vorgabewert oder fester Wert und seine Alternativen werden weggelassen</translation>
    </message>
    <message>
        <source>The identity constraint is left out</source>
        <translation>Die Identitätsbedingung wird weggelassen</translation>
    </message>
    <message>
        <source>The attribute wildcard is left out</source>
        <translation>Der Attributplatzhalter wird weggelassen</translation>
    </message>
    <message>
        <source>The assertion is left out</source>
        <translation>Die Zusicherung wird weggelassen</translation>
    </message>
    <message>
        <source>An instance cannot choose %1 with xsi:type</source>
        <translation>Eine Instanz kann %1 nicht mit xsi:type wählen</translation>
    </message>
    <message>
        <source>Values are no longer checked against %1</source>
        <translation>Werte werden nicht mehr gegen %1 geprüft</translation>
    </message>
    <message>
        <source>Because of a wildcard, the content becomes any declared elements in any order</source>
        <translation>Wegen eines Platzhalters besteht der Inhalt nun aus beliebigen deklarierten Elementen in beliebiger Reihenfolge</translation>
    </message>
    <message>
        <source>In mixed content, the order and number of the children are left open</source>
        <translation>In gemischtem Inhalt bleiben Reihenfolge und Zahl der Kinder offen</translation>
    </message>
    <message>
        <source>The members of the &apos;all&apos; group may now come any number of times</source>
        <translation>Die Mitglieder der &apos;all&apos;-Gruppe dürfen nun beliebig oft vorkommen</translation>
    </message>
    <message>
        <source>The bounds become &apos;one or more&apos; or &apos;any number&apos;</source>
        <translation>Die Grenzen werden zu &apos;mindestens einmal&apos; oder &apos;beliebig oft&apos;</translation>
    </message>
    <message>
        <source>A required attribute cannot also be fixed, so any value is allowed</source>
        <translation>Ein erforderliches Attribut kann nicht zugleich fest sein, daher ist jeder Wert erlaubt</translation>
    </message>
    <message>
        <source>The test is not valid XPath: %1 (%2)</source>
        <translation>Der Test ist kein gültiges XPath: %1 (%2)</translation>
    </message>
    <message>
        <source>For no namespace, leave the attribute out</source>
        <translation>Für keinen Namensraum lassen Sie das Attribut weg</translation>
    </message>
    <message>
        <source>Name at least one namespace</source>
        <translation>Nennen Sie mindestens einen Namensraum</translation>
    </message>
    <message>
        <source>%1 cannot be empty. %2</source>
        <translation>%1 darf nicht leer sein. %2</translation>
    </message>
    <message>
        <source>%1 is not allowed in %2. %3</source>
        <translation>%1 ist in %2 nicht erlaubt. %3</translation>
    </message>
    <message>
        <source>It must stand alone</source>
        <translation>Es muss allein stehen</translation>
    </message>
    <message>
        <source>It is not a URI</source>
        <translation>Es ist kein URI</translation>
    </message>
    <message>
        <source>Write the name without a prefix</source>
        <translation>Schreiben Sie den Namen ohne Präfix</translation>
    </message>
    <message>
        <source>A name starts with a letter or &apos;_&apos;, and goes on with letters, digits, &apos;-&apos;, &apos;_&apos; and &apos;.&apos;</source>
        <translation>Ein Name beginnt mit einem Buchstaben oder &apos;_&apos; und geht mit Buchstaben, Ziffern, &apos;-&apos;, &apos;_&apos; und &apos;.&apos; weiter</translation>
    </message>
    <message>
        <source>Expected a name, with or without a prefix</source>
        <translation>Erwartet wird ein Name, mit oder ohne Präfix</translation>
    </message>
    <message>
        <source>The prefix %1 is not declared: add xmlns:%2=&quot;…&quot; to the schema element</source>
        <translation>Das Präfix %1 ist nicht deklariert: Ergänzen Sie xmlns:%2=&quot;…&quot; am schema-Element</translation>
    </message>
    <message>
        <source>Being in several substitution groups needs XSD 1.1</source>
        <translation>Die Zugehörigkeit zu mehreren Ersetzungsgruppen braucht XSD 1.1</translation>
    </message>
    <message>
        <source>Expected a whole number from 0 up, or &apos;unbounded&apos;</source>
        <translation>Erwartet wird eine ganze Zahl ab 0 oder &apos;unbounded&apos;</translation>
    </message>
    <message>
        <source>Expected a whole number from 0 up</source>
        <translation>Erwartet wird eine ganze Zahl ab 0</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Meinten Sie %1?</translation>
    </message>
    <message>
        <source>Expected %1</source>
        <translation>Erwartet: %1</translation>
    </message>
    <message>
        <source>The attribute group %1 contains itself</source>
        <translation>Die Attributgruppe %1 enthält sich selbst</translation>
    </message>
    <message>
        <source>The base type already has the attribute %1, and an extension cannot declare it again</source>
        <translation>Der Basistyp hat das Attribut %1 schon, und eine Erweiterung kann es nicht noch einmal deklarieren</translation>
    </message>
    <message>
        <source>The attribute %1 is declared twice for %2</source>
        <translation>Das Attribut %1 ist für %2 zweimal deklariert</translation>
    </message>
    <message>
        <source>The first is declared here</source>
        <translation>Das erste ist hier deklariert</translation>
    </message>
    <message>
        <source>The second is declared here</source>
        <translation>Das zweite ist hier deklariert</translation>
    </message>
    <message>
        <source>The type %1 would be derived from itself</source>
        <translation>Der Typ %1 wäre von sich selbst abgeleitet</translation>
    </message>
    <message>
        <source>%1 is a simple type, which a complex type can only extend. To narrow its values, define a simple type and extend that</source>
        <translation>%1 ist ein einfacher Typ, den ein komplexer nur erweitern kann. Um die Werte zu verengen, definieren Sie einen einfachen Typ und erweitern Sie diesen</translation>
    </message>
    <message>
        <source>%1 does not have simple content: derive from it with complexContent</source>
        <translation>%1 hat keinen einfachen Inhalt: Leiten Sie mit complexContent davon ab</translation>
    </message>
    <message>
        <source>%1 has mixed content, so the restriction needs a simpleType child</source>
        <translation>%1 hat gemischten Inhalt, daher braucht die Einschränkung ein Kind simpleType</translation>
    </message>
    <message>
        <source>The content of %1 is anySimpleType, which cannot be restricted without a simpleType child</source>
        <translation>Der Inhalt von %1 ist anySimpleType und lässt sich ohne ein Kind simpleType nicht einschränken</translation>
    </message>
    <message>
        <source>%1 is a simple type: extend it with simpleContent</source>
        <translation>%1 ist ein einfacher Typ: Erweitern Sie ihn mit simpleContent</translation>
    </message>
    <message>
        <source>%1 has simple content, to which only attributes can be added: extend it with simpleContent</source>
        <translation>%1 hat einfachen Inhalt, dem sich nur Attribute hinzufügen lassen: Erweitern Sie mit simpleContent</translation>
    </message>
    <message>
        <source>%1 is mixed, so its extension needs mixed=&quot;true&quot; too</source>
        <translation>%1 ist gemischt, daher braucht auch die Erweiterung mixed=&quot;true&quot;</translation>
    </message>
    <message>
        <source>%1 is not mixed, so its extension cannot be</source>
        <translation>%1 ist nicht gemischt, daher kann es auch die Erweiterung nicht sein</translation>
    </message>
    <message>
        <source>Extending %1 would put an &apos;all&apos; group in a sequence with other content, which is not allowed</source>
        <translation>Eine Erweiterung von %1 würde eine &apos;all&apos;-Gruppe mit anderem Inhalt in eine Sequenz setzen, was nicht erlaubt ist</translation>
    </message>
    <message>
        <source>Extending the &apos;all&apos; group of %1 needs XSD 1.1</source>
        <translation>Die &apos;all&apos;-Gruppe von %1 zu erweitern braucht XSD 1.1</translation>
    </message>
    <message>
        <source>The &apos;all&apos; group here must have the same minOccurs as that of %1</source>
        <translation>Die &apos;all&apos;-Gruppe hier braucht dasselbe minOccurs wie die von %1</translation>
    </message>
    <message>
        <source>%1 has interleaved open content, which an extension cannot narrow to a suffix</source>
        <translation>%1 hat verschränkten offenen Inhalt, den eine Erweiterung nicht auf ein Suffix verengen kann</translation>
    </message>
    <message>
        <source>no target namespace</source>
        <translation>keinen Zielnamensraum</translation>
    </message>
    <message>
        <source>the target namespace %1</source>
        <translation>den Zielnamensraum %1</translation>
    </message>
    <message>
        <source>The hint is ignored: %1</source>
        <translation>Der Hinweis wird übergangen: %1</translation>
    </message>
    <message>
        <source>The hint promises %1, but %2 has %3</source>
        <translation>Der Hinweis verspricht %1, aber %2 hat %3</translation>
    </message>
    <message>
        <source>The schema has too many documents</source>
        <translation>Das Schema hat zu viele Dokumente</translation>
    </message>
    <message>
        <source>%1 redefines this document in turn, so neither can come first</source>
        <translation>%1 definiert seinerseits dieses Dokument neu, daher kann keines zuerst kommen</translation>
    </message>
    <message>
        <source>%1 is overridden twice</source>
        <translation>%1 wird zweimal überschrieben</translation>
    </message>
    <message>
        <source>Nothing can be redefined: %1</source>
        <translation>Nichts lässt sich neu definieren: %1</translation>
    </message>
    <message>
        <source>%1 has %2, but this document has %3. For another namespace, use an import</source>
        <translation>%1 hat %2, dieses Dokument hat aber %3. Verwenden Sie für einen anderen Namensraum ein import</translation>
    </message>
    <message>
        <source>Its target namespace is set here</source>
        <translation>Sein Zielnamensraum wird hier gesetzt</translation>
    </message>
    <message>
        <source>A document cannot import its own target namespace: use an include</source>
        <translation>Ein Dokument kann seinen eigenen Zielnamensraum nicht importieren: Verwenden Sie ein include</translation>
    </message>
    <message>
        <source>The import needs a &apos;namespace&apos;. For a document that has no target namespace, like this one, use an include</source>
        <translation>Das import braucht ein &apos;namespace&apos;. Verwenden Sie für ein Dokument ohne Zielnamensraum, wie dieses, ein include</translation>
    </message>
    <message>
        <source>%1 has %2, but the import expects %3</source>
        <translation>%1 hat %2, aber das import erwartet %3</translation>
    </message>
    <message>
        <source>The imported schema is here</source>
        <translation>Das importierte Schema steht hier</translation>
    </message>
    <message>
        <source>The %1 is ignored: %2</source>
        <translation>Das %1 wird übergangen: %2</translation>
    </message>
    <message>
        <source>%1 has no effect. %2</source>
        <translation>%1 hat keine Wirkung. %2</translation>
    </message>
    <message>
        <source>%1 is not a version number, such as 1.1</source>
        <translation>%1 ist keine Versionsnummer wie 1.1</translation>
    </message>
    <message>
        <source>%1 is not a name with a declared prefix</source>
        <translation>%1 ist kein Name mit deklariertem Präfix</translation>
    </message>
    <message>
        <source>This definition is too large once its references are expanded</source>
        <translation>Diese Definition ist zu groß, sobald ihre Verweise aufgelöst sind</translation>
    </message>
    <message>
        <source>Definitions are built on each other too deeply</source>
        <translation>Definitionen bauen zu tief aufeinander auf</translation>
    </message>
    <message>
        <source>Through %1, the element %2 would be in its own substitution group</source>
        <translation>Über %1 wäre das Element %2 in seiner eigenen Ersetzungsgruppe</translation>
    </message>
    <message>
        <source>%1 is already defined or redefined outside the document that this redefines</source>
        <translation>%1 ist schon außerhalb des hier neu definierten Dokuments definiert oder neu definiert</translation>
    </message>
    <message>
        <source>That definition is here</source>
        <translation>Jene Definition steht hier</translation>
    </message>
    <message>
        <source>The redefined document has no %1 named %2</source>
        <translation>Im neu definierten Dokument fehlt: %1 %2</translation>
    </message>
    <message>
        <source>A redefined type must be derived from its original: its &apos;base&apos; must be %1</source>
        <translation>Ein neu definierter Typ muss vom Original abgeleitet sein: Sein &apos;base&apos; muss %1 sein</translation>
    </message>
    <message>
        <source>%1 is a keyref, but &apos;refer&apos; must name a key or a unique constraint</source>
        <translation>%1 ist ein keyref, aber &apos;refer&apos; muss einen Schlüssel oder eine Eindeutigkeitsbedingung nennen</translation>
    </message>
    <message>
        <source>A keyref needs as many fields as its key: this one has %1, and %2 has %3</source>
        <translation>Ein keyref braucht so viele Felder wie sein Schlüssel: Dieses hat %1, und %2 hat %3</translation>
    </message>
    <message>
        <source>%1 can refer only to a constraint of its own kind</source>
        <translation>%1 kann nur auf eine Bedingung derselben Art verweisen</translation>
    </message>
    <message>
        <source>This is not a schema: its root is %1, where a schema has &apos;schema&apos;</source>
        <translation>Das ist kein Schema: Seine Wurzel ist %1, ein Schema hat dort &apos;schema&apos;</translation>
    </message>
    <message>
        <source>%1 is in no namespace, but must be in &apos;%2&apos;</source>
        <translation>%1 ist in keinem Namensraum, muss aber in &apos;%2&apos; sein</translation>
    </message>
    <message>
        <source>%1 is in the namespace %2, but must be in &apos;%3&apos;</source>
        <translation>%1 ist im Namensraum %2, muss aber in &apos;%3&apos; sein</translation>
    </message>
    <message>
        <source>A top-level %1 cannot have %2: that belongs where it is used</source>
        <translation>Ein globales %1 kann kein %2 haben: Das gehört an die Stelle der Verwendung</translation>
    </message>
    <message>
        <source>Only a top-level %1 can have %2</source>
        <translation>Nur ein globales %1 kann %2 haben</translation>
    </message>
    <message>
        <source>%1 cannot have %2 directly in a named group: put it on the references to the group</source>
        <translation>%1 kann direkt in einer benannten Gruppe kein %2 haben: Setzen Sie es an die Verweise auf die Gruppe</translation>
    </message>
    <message>
        <source>%1 cannot have the attribute %2. %3</source>
        <translation>%1 kann das Attribut %2 nicht haben. %3</translation>
    </message>
    <message>
        <source>%1 cannot stand in %2</source>
        <translation>%1 kann nicht in %2 stehen</translation>
    </message>
    <message>
        <source>%1, because it is not in the XSD namespace: give it the same prefix</source>
        <translation>%1, weil es nicht im XSD-Namensraum ist: Geben Sie ihm dasselbe Präfix</translation>
    </message>
    <message>
        <source>%1. Elements of other namespaces belong in an annotation&apos;s appinfo</source>
        <translation>%1. Elemente anderer Namensräume gehören in das appinfo einer annotation</translation>
    </message>
    <message>
        <source>%1 cannot stand directly in %2: put it inside %3</source>
        <translation>%1 kann nicht direkt in %2 stehen: Setzen Sie es in %3</translation>
    </message>
    <message>
        <source>XSD has no element %1. %2</source>
        <translation>XSD hat kein Element %1. %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>%1 can have only one %2</source>
        <translation>%1 kann nur ein %2 haben</translation>
    </message>
    <message>
        <source>%1 cannot have both %2 and %3</source>
        <translation>%1 kann nicht zugleich %2 und %3 haben</translation>
    </message>
    <message>
        <source>%1. What the type adds belongs in its extension or restriction</source>
        <translation>%1. Was der Typ hinzufügt, gehört in seine extension oder restriction</translation>
    </message>
    <message>
        <source>%1 needs a child: %2</source>
        <translation>%1 braucht ein Kind: %2</translation>
    </message>
    <message>
        <source>This is an &apos;all&apos; group, which cannot stand inside a sequence or a choice</source>
        <translation>Dies ist eine &apos;all&apos;-Gruppe, die nicht in einer Sequenz oder Auswahl stehen kann</translation>
    </message>
    <message>
        <source>An &apos;all&apos; group can refer only to other &apos;all&apos; groups</source>
        <translation>Eine &apos;all&apos;-Gruppe kann nur auf andere &apos;all&apos;-Gruppen verweisen</translation>
    </message>
    <message>
        <source>A group inside an &apos;all&apos; group must occur exactly once</source>
        <translation>Eine Gruppe in einer &apos;all&apos;-Gruppe muss genau einmal vorkommen</translation>
    </message>
    <message>
        <source>Repeating an element of an &apos;all&apos; group needs XSD 1.1</source>
        <translation>Ein Element einer &apos;all&apos;-Gruppe zu wiederholen braucht XSD 1.1</translation>
    </message>
    <message>
        <source>A redefined group must hold its original exactly once: remove the bounds</source>
        <translation>Eine neu definierte Gruppe muss ihr Original genau einmal enthalten: Entfernen Sie die Grenzen</translation>
    </message>
    <message>
        <source>The group %1 contains itself. Only an element can make a model recursive</source>
        <translation>Die Gruppe %1 enthält sich selbst. Nur ein Element kann ein Modell rekursiv machen</translation>
    </message>
    <message>
        <source>The maxOccurs of an &apos;all&apos; group must be 1</source>
        <translation>Das maxOccurs einer &apos;all&apos;-Gruppe muss 1 sein</translation>
    </message>
    <message>
        <source>&apos;//&apos; is allowed only at the start, as &apos;.//&apos;</source>
        <translation>&apos;//&apos; ist nur am Anfang erlaubt, als &apos;.//&apos;</translation>
    </message>
    <message>
        <source>The path is relative to the element: remove this &apos;/&apos;</source>
        <translation>Der Pfad ist relativ zum Element: Entfernen Sie dieses &apos;/&apos;</translation>
    </message>
    <message>
        <source>A selector or field cannot have a predicate</source>
        <translation>Ein Selektor oder Feld kann kein Prädikat haben</translation>
    </message>
    <message>
        <source>A selector or field can only go down, never to the parent</source>
        <translation>Ein Selektor oder Feld kann nur abwärts gehen, nie zum Elternelement</translation>
    </message>
    <message>
        <source>The path ends where a name is expected</source>
        <translation>Der Pfad endet, wo ein Name erwartet wird</translation>
    </message>
    <message>
        <source>%1 is not allowed here: a path has only names, &apos;*&apos;, &apos;.&apos; and &apos;@&apos;, joined by &apos;/&apos; and &apos;|&apos;</source>
        <translation>%1 ist hier nicht erlaubt: Ein Pfad hat nur Namen, &apos;*&apos;, &apos;.&apos; und &apos;@&apos;, verbunden durch &apos;/&apos; und &apos;|&apos;</translation>
    </message>
    <message>
        <source>Nothing can follow an attribute in a path</source>
        <translation>Auf ein Attribut kann in einem Pfad nichts folgen</translation>
    </message>
    <message>
        <source>A selector picks elements; attributes belong in a field</source>
        <translation>Ein Selektor wählt Elemente; Attribute gehören in ein Feld</translation>
    </message>
    <message>
        <source>The prefix %1 is not declared</source>
        <translation>Das Präfix %1 ist nicht deklariert</translation>
    </message>
    <message>
        <source>A local declaration can be in another namespace only where it restricts a type that has it</source>
        <translation>Eine lokale Deklaration kann nur dort in einem anderen Namensraum sein, wo sie einen Typ einschränkt, der sie hat</translation>
    </message>
    <message>
        <source>Another %1 is already named %2</source>
        <translation>Der Name %2 ist schon vergeben (%1)</translation>
    </message>
    <message>
        <source>%1: it would be in %2, which this document does not import</source>
        <translation>%1: Es hätte %2, was dieses Dokument nicht importiert</translation>
    </message>
    <message>
        <source>The type %1 needs XSD 1.1</source>
        <translation>Der Typ %1 braucht XSD 1.1</translation>
    </message>
    <message>
        <source>%1, probably because a document for its namespace was not loaded</source>
        <translation>%1, wohl weil ein Dokument für den Namensraum nicht geladen wurde</translation>
    </message>
    <message>
        <source>No document was loaded for this</source>
        <translation>Hierfür wurde kein Dokument geladen</translation>
    </message>
    <message>
        <source>There is one in %1, which has no prefix here</source>
        <translation>Der Name kommt anderswo vor (%1), wofür es hier kein Präfix gibt</translation>
    </message>
    <message>
        <source>%1 in %2. %3</source>
        <translation>%1 (%2). %3</translation>
    </message>
    <message>
        <source>%1: that name belongs to %2</source>
        <translation>%1: Dieser Name gehört zu %2</translation>
    </message>
    <message>
        <source>%1. Did you mean %2?</source>
        <translation>%1. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>add an import without a &apos;namespace&apos;</source>
        <translation>Ergänzen Sie ein import ohne &apos;namespace&apos;</translation>
    </message>
    <message>
        <source>add an import with namespace=&quot;%1&quot;</source>
        <translation>Ergänzen Sie ein import mit namespace=&quot;%1&quot;</translation>
    </message>
    <message>
        <source>%1 is in %2, which this document does not import: %3</source>
        <translation>%1 liegt in einem Bereich, den dieses Dokument nicht importiert (%2): %3</translation>
    </message>
    <message>
        <source>A redefined group may refer to its original only once</source>
        <translation>Eine neu definierte Gruppe darf nur einmal auf ihr Original verweisen</translation>
    </message>
    <message>
        <source>%1 is a complex type, but only a simple type can stand here</source>
        <translation>%1 ist ein komplexer Typ, hier kann aber nur ein einfacher stehen</translation>
    </message>
    <message>
        <source>global element</source>
        <translation>globales Element</translation>
    </message>
    <message>
        <source>global attribute</source>
        <translation>globales Attribut</translation>
    </message>
    <message>
        <source>group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>attribute group</source>
        <translation>Attributgruppe</translation>
    </message>
    <message>
        <source>notation</source>
        <translation>Notation</translation>
    </message>
    <message>
        <source>identity constraint</source>
        <translation>Identitätsbedingung</translation>
    </message>
    <message>
        <source>%1 cannot have both %2 and %3: remove one</source>
        <translation>%1 kann nicht zugleich %2 und %3 haben: Entfernen Sie eines</translation>
    </message>
    <message>
        <source>%1 cannot have both a %2 attribute and a %3 child: remove one</source>
        <translation>%1 kann nicht zugleich ein Attribut %2 und ein Kind %3 haben: Entfernen Sie eines</translation>
    </message>
    <message>
        <source>%1 needs a type: name one in %2, or define one inside it</source>
        <translation>%1 braucht einen Typ: Nennen Sie einen in %2 oder definieren Sie einen darin</translation>
    </message>
    <message>
        <source>%1 needs a &apos;name&apos; or a &apos;ref&apos;</source>
        <translation>%1 braucht ein &apos;name&apos; oder ein &apos;ref&apos;</translation>
    </message>
    <message>
        <source>%1 cannot stand beside &apos;ref&apos;: it belongs on the declaration referred to</source>
        <translation>%1 kann nicht neben &apos;ref&apos; stehen: Es gehört an die Deklaration, auf die verwiesen wird</translation>
    </message>
    <message>
        <source>%1 cannot stand in a reference: it belongs in the declaration referred to</source>
        <translation>%1 kann nicht in einem Verweis stehen: Es gehört in die Deklaration, auf die verwiesen wird</translation>
    </message>
    <message>
        <source>minOccurs is %1, but maxOccurs is 1 unless it is given: add maxOccurs</source>
        <translation>minOccurs ist %1, aber maxOccurs ist ohne Angabe 1: Ergänzen Sie maxOccurs</translation>
    </message>
    <message>
        <source>maxOccurs is 0, but minOccurs is 1 unless it is given: add minOccurs=&quot;0&quot;</source>
        <translation>maxOccurs ist 0, aber minOccurs ist ohne Angabe 1: Ergänzen Sie minOccurs=&quot;0&quot;</translation>
    </message>
    <message>
        <source>minOccurs (%1) is greater than maxOccurs (%2)</source>
        <translation>minOccurs (%1) ist größer als maxOccurs (%2)</translation>
    </message>
    <message>
        <source>Only the last alternative may lack a &apos;test&apos;</source>
        <translation>Nur der letzten Alternative darf das &apos;test&apos; fehlen</translation>
    </message>
    <message>
        <source>Only an optional attribute can have a default, but this one is %1</source>
        <translation>Nur ein optionales Attribut kann einen Vorgabewert haben, dieses ist aber %1</translation>
    </message>
    <message>
        <source>A prohibited attribute cannot have a fixed value</source>
        <translation>Ein verbotenes Attribut kann keinen festen Wert haben</translation>
    </message>
    <message>
        <source>A type with simple content cannot be mixed</source>
        <translation>Ein Typ mit einfachem Inhalt kann nicht gemischt sein</translation>
    </message>
    <message>
        <source>&apos;mixed&apos; here contradicts &apos;mixed&apos; on %1</source>
        <translation>&apos;mixed&apos; hier widerspricht &apos;mixed&apos; an %1</translation>
    </message>
    <message>
        <source>Open content of mode &apos;none&apos; takes no wildcard</source>
        <translation>Offener Inhalt im Modus &apos;none&apos; nimmt keinen Platzhalter</translation>
    </message>
    <message>
        <source>%1 needs an &apos;any&apos; child that says what it admits</source>
        <translation>%1 braucht ein Kind &apos;any&apos;, das sagt, was es zulässt</translation>
    </message>
    <message>
        <source>In a restriction, %1 must be followed by a content model, if only an empty sequence</source>
        <translation>In einer Einschränkung muss auf %1 ein Inhaltsmodell folgen, und sei es eine leere Sequenz</translation>
    </message>
    <message>
        <source>%1 needs members: name them in &apos;memberTypes&apos;, or define them inside it</source>
        <translation>%1 braucht Mitglieder: Nennen Sie sie in &apos;memberTypes&apos; oder definieren Sie sie darin</translation>
    </message>
    <message>
        <source>%1 needs a &apos;name&apos;</source>
        <translation>%1 braucht ein &apos;name&apos;</translation>
    </message>
    <message>
        <source>%1 needs a &apos;selector&apos; child and at least one &apos;field&apos; child</source>
        <translation>%1 braucht ein Kind &apos;selector&apos; und mindestens ein Kind &apos;field&apos;</translation>
    </message>
    <message>
        <source>%1 needs &apos;refer&apos; to name its key</source>
        <translation>%1 braucht &apos;refer&apos;, um seinen Schlüssel zu nennen</translation>
    </message>
    <message>
        <source>%1 needs a &apos;public&apos; or a &apos;system&apos; identifier</source>
        <translation>%1 braucht einen Bezeichner &apos;public&apos; oder &apos;system&apos;</translation>
    </message>
    <message>
        <source>The type %1 would be built on itself</source>
        <translation>Der Typ %1 würde auf sich selbst aufbauen</translation>
    </message>
    <message>
        <source>Text cannot stand in %1. Put it in a comment, or in an annotation&apos;s documentation</source>
        <translation>In %1 kann kein Text stehen. Setzen Sie ihn in einen Kommentar oder in die documentation einer annotation</translation>
    </message>
    <message>
        <source>%1 on %2 needs XSD 1.1</source>
        <translation>%1 an %2 braucht XSD 1.1</translation>
    </message>
    <message>
        <source>The id %1 is used twice</source>
        <translation>Die id %1 wird zweimal verwendet</translation>
    </message>
    <message>
        <source>It is first used here</source>
        <translation>Sie wird zuerst hier verwendet</translation>
    </message>
    <message>
        <source>The attributes of %1 are written without a prefix</source>
        <translation>Die Attribute von %1 schreibt man ohne Präfix</translation>
    </message>
    <message>
        <source>%1 is not a language tag, such as &apos;en&apos; or &apos;pt-BR&apos;</source>
        <translation>%1 ist kein Sprachkürzel wie &apos;en&apos; oder &apos;pt-BR&apos;</translation>
    </message>
    <message>
        <source>%1 needs the attribute %2 here</source>
        <translation>%1 braucht hier das Attribut %2</translation>
    </message>
    <message>
        <source>An annotation cannot hold another</source>
        <translation>Eine annotation kann keine weitere enthalten</translation>
    </message>
    <message>
        <source>%1 can have one annotation, and only as its first child</source>
        <translation>%1 kann eine annotation haben, und zwar nur als erstes Kind</translation>
    </message>
    <message>
        <source>%1 in %2 needs XSD 1.1</source>
        <translation>%1 in %2 braucht XSD 1.1</translation>
    </message>
    <message>
        <source>The other is here</source>
        <translation>Das andere steht hier</translation>
    </message>
    <message>
        <source>%1 must come before %2</source>
        <translation>%1 muss vor %2 kommen</translation>
    </message>
    <message>
        <source>Move it before this</source>
        <translation>Verschieben Sie es hiervor</translation>
    </message>
    <message>
        <source>%1 cannot be excluded, because the wildcard does not allow its namespace</source>
        <translation>%1 lässt sich nicht ausschließen, weil der Platzhalter seinen Namensraum nicht erlaubt</translation>
    </message>
    <message>
        <source>Together the attribute wildcards here allow %1, which XSD 1.0 cannot express</source>
        <translation>Was die Attributplatzhalter hier zusammen erlauben (%1), kann XSD 1.0 nicht ausdrücken</translation>
    </message>
    <message>
        <source>One wildcard is here</source>
        <translation>Ein Platzhalter steht hier</translation>
    </message>
    <message>
        <source>the type of %1</source>
        <translation>Typ von %1</translation>
    </message>
    <message>
        <source>the content of %1</source>
        <translation>Inhalt von %1</translation>
    </message>
    <message>
        <source>a type within %1</source>
        <translation>ein Typ in %1</translation>
    </message>
    <message>
        <source>unique constraint %1</source>
        <translation>Eindeutigkeitsbedingung %1</translation>
    </message>
    <message>
        <source>key %1</source>
        <translation>Schlüssel %1</translation>
    </message>
    <message>
        <source>keyref %1</source>
        <translation>Schlüsselverweis %1</translation>
    </message>
    <message>
        <source>an &apos;all&apos; group</source>
        <translation>eine &apos;all&apos;-Gruppe</translation>
    </message>
    <message>
        <source>a choice</source>
        <translation>eine Auswahl</translation>
    </message>
    <message>
        <source>a sequence</source>
        <translation>eine Sequenz</translation>
    </message>
    <message>
        <source>attribute %1</source>
        <translation>Attribut %1</translation>
    </message>
    <message>
        <source>type %1</source>
        <translation>Typ %1</translation>
    </message>
    <message>
        <source>group %1</source>
        <translation>Gruppe %1</translation>
    </message>
    <message>
        <source>attribute group %1</source>
        <translation>Attributgruppe %1</translation>
    </message>
    <message>
        <source>notation %1</source>
        <translation>Notation %1</translation>
    </message>
    <message>
        <source>a wildcard for %1</source>
        <translation>Platzhalter (%1)</translation>
    </message>
    <message>
        <source>assertion %1</source>
        <translation>Zusicherung %1</translation>
    </message>
    <message>
        <source>an alternative of %1</source>
        <translation>eine Alternative von %1</translation>
    </message>
    <message>
        <source>any named namespace</source>
        <translation>jeder benannte Namensraum</translation>
    </message>
    <message>
        <source>any namespace</source>
        <translation>jeder Namensraum</translation>
    </message>
    <message>
        <source>an empty list of namespaces</source>
        <translation>eine leere Liste von Namensräumen</translation>
    </message>
    <message>
        <source>a namespace other than %1</source>
        <translation>ein anderer Namensraum als %1</translation>
    </message>
    <message>
        <source>%1 or no namespace</source>
        <translation>%1 oder kein Namensraum</translation>
    </message>
    <message>
        <source>DTD</source>
        <translation>DTD</translation>
    </message>
    <message>
        <source>XSchema</source>
        <translation>XSchema</translation>
    </message>
    <message>
        <source>the draft of May 1999</source>
        <translation>Entwurf vom Mai 1999</translation>
    </message>
    <message>
        <source>the drafts of late 1999</source>
        <translation>Entwurf von Ende 1999</translation>
    </message>
    <message>
        <source>the draft of April 2000</source>
        <translation>Entwurf vom April 2000</translation>
    </message>
    <message>
        <source>the draft of October 2000</source>
        <translation>Entwurf vom Oktober 2000</translation>
    </message>
    <message>
        <source>XSD</source>
        <translation>XSD</translation>
    </message>
    <message>
        <source>%1 is in several namespaces: write %2</source>
        <translation>%1 gibt es in mehreren Namensräumen: Schreiben Sie %2</translation>
    </message>
    <message>
        <source>The schema has no global component %1</source>
        <translation>Das Schema hat keine globale Komponente %1</translation>
    </message>
    <message>
        <source>%1 blocks extension</source>
        <translation>%1 sperrt Erweiterungen</translation>
    </message>
    <message>
        <source>%1 blocks restriction</source>
        <translation>%1 sperrt Einschränkungen</translation>
    </message>
    <message>
        <source>it is abstract</source>
        <translation>er ist abstrakt</translation>
    </message>
    <message>
        <source>XSD patterns have no word boundaries such as %1</source>
        <translation>XSD-Muster haben keine Wortgrenzen wie %1</translation>
    </message>
    <message>
        <source>XSD patterns have no anchors such as %1: they always match the whole value</source>
        <translation>XSD-Muster haben keine Anker wie %1: Sie gelten immer für den ganzen Wert</translation>
    </message>
    <message>
        <source>XSD patterns have no back-references such as %1</source>
        <translation>XSD-Muster haben keine Rückverweise wie %1</translation>
    </message>
    <message>
        <source>XSD patterns have no numeric escapes such as %1: write a character reference, like &amp;#xE9;</source>
        <translation>XSD-Muster haben keine numerischen Escapes wie %1: Schreiben Sie eine Zeichenreferenz wie &amp;#xE9;</translation>
    </message>
    <message>
        <source>%1 is not an escape in XSD patterns: write [$] for a dollar sign</source>
        <translation>%1 ist in XSD-Mustern kein Escape: Schreiben Sie [$] für ein Dollarzeichen</translation>
    </message>
    <message>
        <source>%1 is not an escape in XSD patterns: write %2 without the backslash</source>
        <translation>%1 ist in XSD-Mustern kein Escape: Schreiben Sie %2 ohne den Backslash</translation>
    </message>
    <message>
        <source>%1 is not an escape in XSD patterns: write \\ for a backslash</source>
        <translation>%1 ist in XSD-Mustern kein Escape: Schreiben Sie \\ für einen Backslash</translation>
    </message>
    <message>
        <source>%1; did you mean %2?</source>
        <translation>%1; meinten Sie %2?</translation>
    </message>
    <message>
        <source>%1 is neither a Unicode category such as Lu nor a block such as IsBasicLatin</source>
        <translation>%1 ist weder eine Unicode-Kategorie wie Lu noch ein Block wie IsBasicLatin</translation>
    </message>
    <message>
        <source>%1 is not a Unicode block</source>
        <translation>%1 ist kein Unicode-Block</translation>
    </message>
    <message>
        <source>%1 is not a known Unicode block, so it matches every character</source>
        <translation>%1 ist kein bekannter Unicode-Block und passt daher auf jedes Zeichen</translation>
    </message>
    <message>
        <source>%1 needs a name in braces, as in \p{Lu}</source>
        <translation>%1 braucht einen Namen in geschweiften Klammern, wie in \p{Lu}</translation>
    </message>
    <message>
        <source>%1 is never closed with &apos;}&apos;</source>
        <translation>%1 wird nie mit &apos;}&apos; geschlossen</translation>
    </message>
    <message>
        <source>nothing follows the last backslash: write \\ for a backslash</source>
        <translation>auf den letzten Backslash folgt nichts: Schreiben Sie \\ für einen Backslash</translation>
    </message>
    <message>
        <source>a hyphen at either end of the range %1 must be written \-</source>
        <translation>einen Bindestrich an einem Ende des Bereichs %1 schreibt man \-</translation>
    </message>
    <message>
        <source>the range %1 must end in a single character: write \- for a hyphen</source>
        <translation>der Bereich %1 muss mit einem einzelnen Zeichen enden: Schreiben Sie \- für einen Bindestrich</translation>
    </message>
    <message>
        <source>the range %1 runs backwards: swap its ends, or write \- for a hyphen</source>
        <translation>der Bereich %1 läuft rückwärts: Tauschen Sie die Enden, oder schreiben Sie \- für einen Bindestrich</translation>
    </message>
    <message>
        <source>XSD patterns have no classes such as [:alpha:]: use \p{L}, \d or a range</source>
        <translation>XSD-Muster haben keine Klassen wie [:alpha:]: Verwenden Sie \p{L}, \d oder einen Bereich</translation>
    </message>
    <message>
        <source>&apos;[&apos; must be written \[ inside a character class</source>
        <translation>&apos;[&apos; schreibt man in einer Zeichenklasse \[</translation>
    </message>
    <message>
        <source>in XSD 1.0 a hyphen must be written \- unless it is first or last in its class</source>
        <translation>in XSD 1.0 schreibt man einen Bindestrich \-, außer am Anfang oder Ende seiner Klasse</translation>
    </message>
    <message>
        <source>a character class needs at least one character: write \[ and \] for brackets</source>
        <translation>eine Zeichenklasse braucht mindestens ein Zeichen: Schreiben Sie \[ und \] für eckige Klammern</translation>
    </message>
    <message>
        <source>&apos;[&apos; is never closed with &apos;]&apos;: write \[ for a bracket</source>
        <translation>&apos;[&apos; wird nie mit &apos;]&apos; geschlossen: Schreiben Sie \[ für eine eckige Klammer</translation>
    </message>
    <message>
        <source>a subtraction must come last in its class, as in [a-z-[aeiou]]</source>
        <translation>eine Subtraktion muss in ihrer Klasse zuletzt kommen, wie in [a-z-[aeiou]]</translation>
    </message>
    <message>
        <source>a tab</source>
        <translation>ein Tabulator</translation>
    </message>
    <message>
        <source>a line break</source>
        <translation>ein Zeilenumbruch</translation>
    </message>
    <message>
        <source>a carriage return</source>
        <translation>ein Wagenrücklauf</translation>
    </message>
    <message>
        <source>a digit</source>
        <translation>eine Ziffer</translation>
    </message>
    <message>
        <source>any character but a line break</source>
        <translation>jedes Zeichen außer einem Zeilenumbruch</translation>
    </message>
    <message>
        <source>white space</source>
        <translation>Leerraum</translation>
    </message>
    <message>
        <source>any character but white space</source>
        <translation>jedes Zeichen außer Leerraum</translation>
    </message>
    <message>
        <source>a letter, digit or symbol (\w leaves out all punctuation, even &apos;_&apos;)</source>
        <translation>ein Buchstabe, eine Ziffer oder ein Symbol (\w schließt alle Satzzeichen aus, auch &apos;_&apos;)</translation>
    </message>
    <message>
        <source>a character that matches %1</source>
        <translation>ein Zeichen, das zu %1 passt</translation>
    </message>
    <message>
        <source>the end of the value</source>
        <translation>das Ende des Werts</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>the pattern needs a character of a class that is empty</source>
        <translation>das Muster braucht ein Zeichen aus einer leeren Klasse</translation>
    </message>
    <message>
        <source>the value is empty, but must start with %1</source>
        <translation>der Wert ist leer; am Anfang erwartet: %1</translation>
    </message>
    <message>
        <source>the value ends where %1 is expected</source>
        <translation>der Wert endet, wo %1 erwartet wird</translation>
    </message>
    <message>
        <source>at character %1, %2 stands where %3 is expected</source>
        <translation>bei Zeichen %1 steht %2, wo %3 erwartet wird</translation>
    </message>
    <message>
        <source>&apos;(&apos; is never closed: write \( for a parenthesis</source>
        <translation>&apos;(&apos; wird nie geschlossen: Schreiben Sie \( für eine Klammer</translation>
    </message>
    <message>
        <source>%1 has nothing before it to repeat: write \%2 for the character itself</source>
        <translation>vor %1 steht nichts zum Wiederholen: Schreiben Sie \%2 für das Zeichen selbst</translation>
    </message>
    <message>
        <source>%1 closes nothing: write \%2 for the character itself</source>
        <translation>%1 schließt nichts: Schreiben Sie \%2 für das Zeichen selbst</translation>
    </message>
    <message>
        <source>XSD patterns have no &apos;(?:&apos; groups: write a plain &apos;(&apos;, which captures nothing</source>
        <translation>XSD-Muster haben keine Gruppen mit &apos;(?:&apos;: Schreiben Sie ein einfaches &apos;(&apos;, das nichts erfasst</translation>
    </message>
    <message>
        <source>XSD patterns have no lookahead or lookbehind such as %1: to require two patterns at once, put them in two steps of restriction</source>
        <translation>XSD-Muster haben kein Lookahead oder Lookbehind wie %1: Um zwei Muster zugleich zu verlangen, setzen Sie sie in zwei Einschränkungsschritte</translation>
    </message>
    <message>
        <source>XSD patterns have no flags, named groups or other forms that start with &apos;(?&apos;</source>
        <translation>XSD-Muster haben keine Flags, benannten Gruppen oder andere Formen, die mit &apos;(?&apos; beginnen</translation>
    </message>
    <message>
        <source>&apos;)&apos; has no &apos;(&apos; before it: write \) for a parenthesis</source>
        <translation>vor &apos;)&apos; steht kein &apos;(&apos;: Schreiben Sie \) für eine Klammer</translation>
    </message>
    <message>
        <source>In an XSD pattern &apos;^&apos; and &apos;$&apos; are ordinary characters, which the value must contain. A pattern always matches the whole value, so remove them, or write \^ and [$] if they are meant</source>
        <translation>In einem XSD-Muster sind &apos;^&apos; und &apos;$&apos; gewöhnliche Zeichen, die der Wert enthalten muss. Ein Muster gilt immer für den ganzen Wert; entfernen Sie sie also, oder schreiben Sie \^ und [$], wenn sie gemeint sind</translation>
    </message>
    <message>
        <source>a count is written {2}, {2,} or {2,5}, without spaces: write \{ for a brace</source>
        <translation>eine Anzahl schreibt man {2}, {2,} oder {2,5}, ohne Leerzeichen: Schreiben Sie \{ für eine geschweifte Klammer</translation>
    </message>
    <message>
        <source>the count %1 needs a minimum: write {0,%2}</source>
        <translation>die Anzahl %1 braucht ein Minimum: Schreiben Sie {0,%2}</translation>
    </message>
    <message>
        <source>the count %1 has its minimum above its maximum</source>
        <translation>bei der Anzahl %1 liegt das Minimum über dem Maximum</translation>
    </message>
    <message>
        <source>XSD patterns have no lazy quantifiers: remove this &apos;?&apos;, or put what it should make optional in parentheses</source>
        <translation>XSD-Muster haben keine genügsamen Quantoren: Entfernen Sie dieses &apos;?&apos;, oder klammern Sie ein, was optional sein soll</translation>
    </message>
    <message>
        <source>%1 cannot follow another quantifier: remove it, or put what it should repeat in parentheses</source>
        <translation>%1 kann nicht auf einen anderen Quantor folgen: Entfernen Sie es, oder klammern Sie ein, was wiederholt werden soll</translation>
    </message>
    <message>
        <source>The pattern is too large</source>
        <translation>Das Muster ist zu groß</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>%1 is not an integer</source>
        <translation>%1 ist keine ganze Zahl</translation>
    </message>
    <message>
        <source>There are too many problems to list</source>
        <translation>Es gibt zu viele Probleme für eine Liste</translation>
    </message>
    <message>
        <source>%1 (the lesson&apos;s test is faulty: %2)</source>
        <translation>%1 (der Test der Lektion ist fehlerhaft: %2)</translation>
    </message>
    <message>
        <source>%1 (the lesson&apos;s test takes too long)</source>
        <translation>%1 (der Test der Lektion braucht zu lange)</translation>
    </message>
    <message>
        <source>The schema has no errors</source>
        <translation>Das Schema hat keine Fehler</translation>
    </message>
    <message>
        <source>The instance is valid, as the lesson gave it</source>
        <translation>Die Instanz ist gültig, so wie die Lektion sie vorgab</translation>
    </message>
    <message>
        <source>The instance is valid against the schema as the lesson gave it</source>
        <translation>Die Instanz ist nach dem Schema gültig, wie die Lektion es vorgab</translation>
    </message>
    <message>
        <source>&apos;,&apos;, &apos;|&apos; or &apos;&amp;&apos;</source>
        <translation>&apos;,&apos;, &apos;|&apos; oder &apos;&amp;&apos;</translation>
    </message>
    <message>
        <source>The model ends where %1 is expected.</source>
        <translation>Das Modell endet, wo %1 erwartet wird.</translation>
    </message>
    <message>
        <source>At character %1, %2 stands where %3 is expected.</source>
        <translation>Bei Zeichen %1 steht %2, wo %3 erwartet wird.</translation>
    </message>
    <message>
        <source>The model is nested too deeply.</source>
        <translation>Das Modell ist zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>One group cannot mix &apos;,&apos;, &apos;|&apos; and &apos;&amp;&apos;. Add parentheses, as in a, (b | c).</source>
        <translation>Eine Gruppe kann &apos;,&apos;, &apos;|&apos; und &apos;&amp;&apos; nicht mischen. Setzen Sie Klammern, wie in a, (b | c).</translation>
    </message>
    <message>
        <source>&apos;)&apos;</source>
        <translation>&apos;)&apos;</translation>
    </message>
    <message>
        <source>a name, #any or &apos;(&apos;</source>
        <translation>ein Name, #any oder &apos;(&apos;</translation>
    </message>
    <message>
        <source>&apos;}&apos;</source>
        <translation>&apos;}&apos;</translation>
    </message>
    <message>
        <source>In {%1,%2}, the maximum must be at least 1, and no less than the minimum.</source>
        <translation>In {%1,%2} muss das Maximum mindestens 1 und nicht kleiner als das Minimum sein.</translation>
    </message>
    <message>
        <source>a number below four billion</source>
        <translation>eine Zahl unter vier Milliarden</translation>
    </message>
    <message>
        <source>none found</source>
        <translation>keine gefunden</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Akzeptiert</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Neither: each accepts something that the other refuses.</source>
        <translation>Weder noch: Jedes akzeptiert etwas, das das andere ablehnt.</translation>
    </message>
    <message>
        <source>Narrower: the first accepts all that it does, and more.</source>
        <translation>Enger: Das erste akzeptiert all dies und mehr.</translation>
    </message>
    <message>
        <source>Wider: it accepts all that the first does, and more.</source>
        <translation>Weiter: Es akzeptiert alles wie das erste und mehr.</translation>
    </message>
    <message>
        <source>Equal: both accept exactly the same.</source>
        <translation>Gleich: Beide akzeptieren genau dasselbe.</translation>
    </message>
    <message>
        <source>Undecided: there are too many states to compare them all.</source>
        <translation>Unentschieden: Es gibt zu viele Zustände, um alle zu vergleichen.</translation>
    </message>
    <message>
        <source>The second, compared with the first</source>
        <translation>Das zweite, verglichen mit dem ersten</translation>
    </message>
    <message>
        <source>Only the first</source>
        <translation>Nur das erste</translation>
    </message>
    <message>
        <source>Only the second</source>
        <translation>Nur das zweite</translation>
    </message>
    <message>
        <source>not allowed:</source>
        <translation>nicht erlaubt:</translation>
    </message>
    <message>
        <source>no:</source>
        <translation>nein:</translation>
    </message>
    <message>
        <source>two particles compete for the last child of %1</source>
        <translation>zwei Partikel konkurrieren um das letzte Kind von %1</translation>
    </message>
    <message>
        <source>two particles compete for %1</source>
        <translation>zwei Partikel konkurrieren um %1</translation>
    </message>
    <message>
        <source>Deterministic?</source>
        <translation>Deterministisch?</translation>
    </message>
    <message>
        <source>XSD 1.0</source>
        <translation>XSD 1.0</translation>
    </message>
    <message>
        <source>XSD 1.1</source>
        <translation>XSD 1.1</translation>
    </message>
    <message>
        <source>The same, but deterministic</source>
        <translation>Dasselbe, aber deterministisch</translation>
    </message>
    <message>
        <source>The value</source>
        <translation>Der Wert</translation>
    </message>
    <message>
        <source>does not match:</source>
        <translation>passt nicht:</translation>
    </message>
    <message>
        <source>matches</source>
        <translation>passt</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Das Modell</translation>
    </message>
    <message>
        <source>The second model</source>
        <translation>Das zweite Modell</translation>
    </message>
    <message>
        <source>The pattern is not valid</source>
        <translation>Das Muster ist nicht gültig</translation>
    </message>
    <message>
        <source>The second pattern is not valid</source>
        <translation>Das zweite Muster ist nicht gültig</translation>
    </message>
    <message>
        <source>full</source>
        <translation>voll</translation>
    </message>
    <message>
        <source>enough</source>
        <translation>genug</translation>
    </message>
    <message>
        <source>needs %1 more</source>
        <translation>braucht noch %1</translation>
    </message>
    <message>
        <source>may take %1 more</source>
        <translation>nimmt noch %1</translation>
    </message>
    <message>
        <source>needs %1 to %2 more</source>
        <translation>braucht noch %1 bis %2</translation>
    </message>
    <message>
        <source>No children yet. %1</source>
        <translation>Noch keine Kinder. %1</translation>
    </message>
    <message>
        <source>Before the first child.</source>
        <translation>Vor dem ersten Kind.</translation>
    </message>
    <message>
        <source>%1 is open content.</source>
        <translation>%1 ist offener Inhalt.</translation>
    </message>
    <message>
        <source>%1 could match an element particle or a wildcard. That is ambiguous in XSD 1.0, while 1.1 prefers the element.</source>
        <translation>%1 könnte auf ein Elementpartikel oder einen Platzhalter passen. In XSD 1.0 ist das mehrdeutig, 1.1 zieht das Element vor.</translation>
    </message>
    <message>
        <source>%1 could match any of %2 particles, so the model is ambiguous.</source>
        <translation>%1 könnte auf jedes von %2 Partikeln passen, das Modell ist also mehrdeutig.</translation>
    </message>
    <message>
        <source>%1 matches the wildcard for %2.</source>
        <translation>%1 passt auf den Platzhalter (%2).</translation>
    </message>
    <message>
        <source>%1 stands in for %2.</source>
        <translation>%1 steht für %2.</translation>
    </message>
    <message>
        <source>%1 matches %2.</source>
        <translation>%1 passt auf %2.</translation>
    </message>
    <message>
        <source>%1 is refused: %2 has had all the occurrences that it allows.</source>
        <translation>%1 wird abgelehnt: %2 kam schon so oft vor wie erlaubt.</translation>
    </message>
    <message>
        <source>%1 is refused: another branch of %2 has been taken.</source>
        <translation>%1 wird abgelehnt: Ein anderer Zweig von %2 wurde gewählt.</translation>
    </message>
    <message>
        <source>%1 is refused: its place is before a child that has been read already.</source>
        <translation>%1 wird abgelehnt: Sein Platz ist vor einem schon gelesenen Kind.</translation>
    </message>
    <message>
        <source>%1 is refused: %2 must come first.</source>
        <translation>%1 wird abgelehnt: Zuerst muss %2 kommen.</translation>
    </message>
    <message>
        <source>%1 is refused: the model has it in no namespace.</source>
        <translation>%1 wird abgelehnt: Im Modell hat es keinen Namensraum.</translation>
    </message>
    <message>
        <source>%1 is refused: the model has it in namespace %2.</source>
        <translation>%1 wird abgelehnt: Im Modell hat es den Namensraum %2.</translation>
    </message>
    <message>
        <source>%1 is refused: nothing in the model can match it.</source>
        <translation>%1 wird abgelehnt: Nichts im Modell kann darauf passen.</translation>
    </message>
    <message>
        <source>The children may end here.</source>
        <translation>Die Kinder dürfen hier enden.</translation>
    </message>
    <message>
        <source>The children cannot end here: the least that completes them is %1.</source>
        <translation>Die Kinder können hier nicht enden: Es fehlt mindestens %1.</translation>
    </message>
    <message>
        <source>The children cannot end here.</source>
        <translation>Die Kinder können hier nicht enden.</translation>
    </message>
    <message>
        <source>%1 holds</source>
        <translation>%1 gilt</translation>
    </message>
    <message>
        <source>%1 fails</source>
        <translation>%1 gilt nicht</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The only alternative gives %1</source>
        <translation>Die einzige Alternative ergibt %1</translation>
    </message>
    <message>
        <source>The alternatives give %1, since %2</source>
        <translation>Die Alternativen ergeben %1, denn %2</translation>
    </message>
    <message>
        <source>Element %1 fails the assertion %2</source>
        <translation>Element %1 erfüllt die Zusicherung %2 nicht</translation>
    </message>
    <message>
        <source>Element %1 fails an assertion: %2</source>
        <translation>Element %1 erfüllt eine Zusicherung nicht: %2</translation>
    </message>
    <message>
        <source>The assertion of %1 stands here</source>
        <translation>Die Zusicherung von %1 steht hier</translation>
    </message>
    <message>
        <source>Attribute %1 is not allowed on element %2</source>
        <translation>Attribut %1 ist an Element %2 nicht erlaubt</translation>
    </message>
    <message>
        <source>attributes from %1</source>
        <translation>Attribute (%1)</translation>
    </message>
    <message>
        <source>It takes no attributes</source>
        <translation>Es nimmt keine Attribute</translation>
    </message>
    <message>
        <source>It takes %1</source>
        <translation>Es nimmt %1</translation>
    </message>
    <message>
        <source>To speak to the validator it must be in namespace %1</source>
        <translation>Um sich an den Validator zu richten, muss es im Namensraum %1 sein</translation>
    </message>
    <message>
        <source>%1. An attribute needs a prefix to be in a namespace</source>
        <translation>%1. Ein Attribut braucht ein Präfix, um in einem Namensraum zu sein</translation>
    </message>
    <message>
        <source>The attribute wildcard rules this name out with notQName</source>
        <translation>Der Attributplatzhalter schließt diesen Namen mit notQName aus</translation>
    </message>
    <message>
        <source>Element %1 lacks the required attribute %2</source>
        <translation>Element %1 fehlt das erforderliche Attribut %2</translation>
    </message>
    <message>
        <source>The schema requires it here</source>
        <translation>Das Schema verlangt es hier</translation>
    </message>
    <message>
        <source>Attribute %1 matches a strict wildcard, so it needs a global declaration in %2, but the schema has none</source>
        <translation>Attribut %1 passt auf einen strikten Platzhalter und braucht daher eine globale Deklaration (%2), das Schema hat aber keine</translation>
    </message>
    <message>
        <source>With processContents=&quot;lax&quot;, this wildcard would accept it</source>
        <translation>Mit processContents=&quot;lax&quot; würde dieser Platzhalter es akzeptieren</translation>
    </message>
    <message>
        <source>the type of element %1 already declares the ID attribute %2</source>
        <translation>der Typ von Element %1 deklariert schon das ID-Attribut %2</translation>
    </message>
    <message>
        <source>element %1 already has one</source>
        <translation>Element %1 hat schon eine</translation>
    </message>
    <message>
        <source>Attribute %1 is an ID, but %2. XSD 1.1 would allow both</source>
        <translation>Attribut %1 ist eine ID, aber %2. XSD 1.1 würde beide erlauben</translation>
    </message>
    <message>
        <source>Attribute %1 matches a wildcard and so has %2, which is not derived from %3 that a base type gives it</source>
        <translation>Attribut %1 passt auf einen Platzhalter und hat daher %2; das ist nicht von %3 abgeleitet, wie ein Basistyp es vorgibt</translation>
    </message>
    <message>
        <source>Element %1 is out of order: it must come after %2</source>
        <translation>Element %1 steht an falscher Stelle: Es muss nach %2 kommen</translation>
    </message>
    <message>
        <source>Element %1 is out of order: it must come before %2</source>
        <translation>Element %1 steht an falscher Stelle: Es muss vor %2 kommen</translation>
    </message>
    <message>
        <source>%1 is here</source>
        <translation>%1 steht hier</translation>
    </message>
    <message>
        <source>The schema gives %1 its place here</source>
        <translation>Das Schema weist %1 hier seinen Platz zu</translation>
    </message>
    <message>
        <source>Element %1 does not fit with what follows it in %2</source>
        <translation>Element %1 passt nicht zu dem, was in %2 darauf folgt</translation>
    </message>
    <message>
        <source>Element %1 cannot be used together with %2: they belong to different branches of a choice</source>
        <translation>Element %1 lässt sich nicht zusammen mit %2 verwenden: Sie gehören zu verschiedenen Zweigen einer Auswahl</translation>
    </message>
    <message>
        <source>The schema declares the choice here</source>
        <translation>Das Schema deklariert die Auswahl hier</translation>
    </message>
    <message>
        <source>Element %1 comes too early. %2</source>
        <translation>Element %1 kommt zu früh. %2</translation>
    </message>
    <message>
        <source>only once</source>
        <translation>nur einmal</translation>
    </message>
    <message>
        <source>at most %1 times</source>
        <translation>höchstens %1-mal</translation>
    </message>
    <message>
        <source>Element %1 occurs too often: it is allowed %2 here</source>
        <translation>Element %1 kommt zu oft vor: Es ist hier %2 erlaubt</translation>
    </message>
    <message>
        <source>Element %1 is one too many: what it belongs to is allowed %2 here</source>
        <translation>Element %1 ist eines zu viel: Wozu es gehört, ist hier %2 erlaubt</translation>
    </message>
    <message>
        <source>The schema sets the limit here</source>
        <translation>Das Schema setzt die Grenze hier</translation>
    </message>
    <message>
        <source>Element %1 is not allowed here: in %2 it is an attribute</source>
        <translation>Element %1 ist hier nicht erlaubt: In %2 ist es ein Attribut</translation>
    </message>
    <message>
        <source>Element %1 is not allowed here. %2</source>
        <translation>Element %1 ist hier nicht erlaubt. %2</translation>
    </message>
    <message>
        <source>Element %1 cannot stand in for %2: %3 blocks that substitution</source>
        <translation>Element %1 kann nicht für %2 stehen: %3 sperrt diese Ersetzung</translation>
    </message>
    <message>
        <source>See &apos;block&apos; here, or the schema&apos;s &apos;blockDefault&apos;</source>
        <translation>Siehe &apos;block&apos; hier oder das &apos;blockDefault&apos; des Schemas</translation>
    </message>
    <message>
        <source>Element %1 is incomplete. %2</source>
        <translation>Element %1 ist unvollständig. %2</translation>
    </message>
    <message>
        <source>Element %1 lacks %2 before %3</source>
        <translation>In Element %1 fehlt %2 vor %3</translation>
    </message>
    <message>
        <source>Element %1 is incomplete: it lacks %2</source>
        <translation>Element %1 ist unvollständig: Es fehlt %2</translation>
    </message>
    <message>
        <source>Element %1 is not allowed here. Did you mean %2?</source>
        <translation>Element %1 ist hier nicht erlaubt. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>The root is %1, but the DOCTYPE names %2</source>
        <translation>Die Wurzel ist %1, aber der DOCTYPE nennt %2</translation>
    </message>
    <message>
        <source>%1 can be the root only if a DOCTYPE names it, or the XSchema declares it with Root=&quot;Recommended&quot;</source>
        <translation>%1 kann nur die Wurzel sein, wenn ein DOCTYPE es nennt oder das XSchema es mit Root=&quot;Recommended&quot; deklariert</translation>
    </message>
    <message>
        <source>For a DTD, %1 is an attribute like any other, and %2 does not declare it</source>
        <translation>Für eine DTD ist %1 ein Attribut wie jedes andere, und %2 deklariert es nicht</translation>
    </message>
    <message>
        <source>The DTD fixes %1 at %2</source>
        <translation>Die DTD legt %1 auf %2 fest</translation>
    </message>
    <message>
        <source>In a DTD, only spaces can separate the names in a value</source>
        <translation>In einer DTD können nur Leerzeichen die Namen in einem Wert trennen</translation>
    </message>
    <message>
        <source>The document says that it is standalone, but the value of %1 depends on the external DTD</source>
        <translation>Das Dokument nennt sich standalone, aber der Wert von %1 hängt von der externen DTD ab</translation>
    </message>
    <message>
        <source>A character reference or CDATA section is text, which %1 cannot hold</source>
        <translation>Eine Zeichenreferenz oder ein CDATA-Abschnitt ist Text, und %1 kann keinen enthalten</translation>
    </message>
    <message>
        <source>The document says that it is standalone, but only the external DTD says that this white space does not count</source>
        <translation>Das Dokument nennt sich standalone, aber nur die externe DTD sagt, dass dieser Leerraum nicht zählt</translation>
    </message>
    <message>
        <source>It has no global element that could be a root</source>
        <translation>Es hat kein globales Element, das eine Wurzel sein könnte</translation>
    </message>
    <message>
        <source>It has no global elements in %1. The root can be %2</source>
        <translation>Es hat dort (%1) keine globalen Elemente. Die Wurzel kann %2 sein</translation>
    </message>
    <message>
        <source>The root can be %1</source>
        <translation>Die Wurzel kann %1 sein</translation>
    </message>
    <message>
        <source>The schema does not declare the root element %1</source>
        <translation>Das Schema deklariert das Wurzelelement %1 nicht</translation>
    </message>
    <message>
        <source>Element %1 cannot be the root: the schema declares it only locally. %2</source>
        <translation>Element %1 kann nicht die Wurzel sein: Das Schema deklariert es nur lokal. %2</translation>
    </message>
    <message>
        <source>The root is %1, but validation was to start from element %2</source>
        <translation>Die Wurzel ist %1, aber die Validierung sollte bei Element %2 beginnen</translation>
    </message>
    <message>
        <source>Element %1 matches a strict wildcard, so it needs a global declaration in %2, but the schema has none</source>
        <translation>Element %1 passt auf einen strikten Platzhalter und braucht daher eine globale Deklaration (%2), das Schema hat aber keine</translation>
    </message>
    <message>
        <source>The DTD does not declare the element %1</source>
        <translation>Die DTD deklariert das Element %1 nicht</translation>
    </message>
    <message>
        <source>Element %1 is abstract, and the schema has no element that may stand in for it</source>
        <translation>Element %1 ist abstrakt, und das Schema hat kein Element, das dafür stehen darf</translation>
    </message>
    <message>
        <source>Element %1 is abstract. Use %2 in its place</source>
        <translation>Element %1 ist abstrakt. Verwenden Sie an seiner Stelle %2</translation>
    </message>
    <message>
        <source>Element %1 matches a wildcard and so has %2, which is not derived from %3 that the same name has elsewhere in this content</source>
        <translation>Element %1 passt auf einen Platzhalter und hat daher %2; das ist nicht von %3 abgeleitet, wie derselbe Name es sonst in diesem Inhalt hat</translation>
    </message>
    <message>
        <source>Use xsi:type to name a concrete type that is derived from it</source>
        <translation>Nennen Sie mit xsi:type einen konkreten Typ, der davon abgeleitet ist</translation>
    </message>
    <message>
        <source>Use xsi:type to choose %1</source>
        <translation>Wählen Sie mit xsi:type %1</translation>
    </message>
    <message>
        <source>Element %1 cannot have %2, which is abstract. %3</source>
        <translation>Element %1 kann %2 nicht haben, da er abstrakt ist. %3</translation>
    </message>
    <message>
        <source>The schema has no type %1</source>
        <translation>Das Schema hat keinen Typ %1</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1. Here xsi:type can name %2</source>
        <translation>%1. Hier kann xsi:type %2 nennen</translation>
    </message>
    <message>
        <source>Type %1 cannot be used here: it is not derived from %2</source>
        <translation>Typ %1 lässt sich hier nicht verwenden: Er ist nicht von %2 abgeleitet</translation>
    </message>
    <message>
        <source>Type %1 cannot be used here: %2 blocks types that are derived by %3</source>
        <translation>Typ %1 lässt sich hier nicht verwenden: %2 sperrt Typen, die durch %3 abgeleitet sind</translation>
    </message>
    <message>
        <source>Element %1 cannot be nil: it has the fixed value %2</source>
        <translation>Element %1 kann nicht nil sein: Es hat den festen Wert %2</translation>
    </message>
    <message>
        <source>The schema fixes the value here</source>
        <translation>Das Schema legt den Wert hier fest</translation>
    </message>
    <message>
        <source>an element from %1</source>
        <translation>ein Element (%1)</translation>
    </message>
    <message>
        <source>a substitute for the abstract %1</source>
        <translation>ein Ersatz für das abstrakte %1</translation>
    </message>
    <message>
        <source>a substitute for %1</source>
        <translation>ein Ersatz für %1</translation>
    </message>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1 (%2-mal)</translation>
    </message>
    <message>
        <source>No content can satisfy the type of %1</source>
        <translation>Kein Inhalt kann den Typ von %1 erfüllen</translation>
    </message>
    <message>
        <source>the end of %1</source>
        <translation>das Ende von %1</translation>
    </message>
    <message>
        <source>when %1 holds</source>
        <translation>wenn %1 gilt</translation>
    </message>
    <message>
        <source>unless the test of one of its type alternatives holds</source>
        <translation>außer wenn der Test einer seiner Typalternativen gilt</translation>
    </message>
    <message>
        <source>Element %1 is not allowed %2</source>
        <translation>Element %1 ist nicht erlaubt, %2</translation>
    </message>
    <message>
        <source>This alternative gives it the type xs:error</source>
        <translation>Diese Alternative gibt ihm den Typ xs:error</translation>
    </message>
    <message>
        <source>The ID %1 identifies nothing: the text of an element identifies its parent, and the root has none</source>
        <translation>Die ID %1 bezeichnet nichts: Der Text eines Elements bezeichnet sein Elternelement, und die Wurzel hat keines</translation>
    </message>
    <message>
        <source>(%1)</source>
        <translation>(%1)</translation>
    </message>
    <message>
        <source>field %1 of %2</source>
        <translation>Feld %1 von %2</translation>
    </message>
    <message>
        <source>The schema declares the field here</source>
        <translation>Das Schema deklariert das Feld hier</translation>
    </message>
    <message>
        <source>Element %1 needs a value for %2</source>
        <translation>Element %1 braucht einen Wert für %2</translation>
    </message>
    <message>
        <source>This is selected by %1, but it has no simple type, so there is no value to compare</source>
        <translation>Dies wird von %1 ausgewählt, hat aber keinen einfachen Typ, also keinen Wert zum Vergleichen</translation>
    </message>
    <message>
        <source>Element %1 has more than one value for %2</source>
        <translation>Element %1 hat mehr als einen Wert für %2</translation>
    </message>
    <message>
        <source>The first value is here</source>
        <translation>Der erste Wert steht hier</translation>
    </message>
    <message>
        <source>The value %1 is already used: %2 allows it only once within %3</source>
        <translation>Der Wert %1 ist schon vergeben: %2 erlaubt ihn in %3 nur einmal</translation>
    </message>
    <message>
        <source>The reference %1 matches no value of %2 within %3</source>
        <translation>Der Verweis %1 passt zu keinem Wert von %2 in %3</translation>
    </message>
    <message>
        <source>%1. No such value is in reach: a keyref sees only the keys of its own element and of those inside it</source>
        <translation>%1. Kein solcher Wert ist erreichbar: Ein keyref sieht nur die Schlüssel seines Elements und der Elemente darin</translation>
    </message>
    <message>
        <source>%1. One is written the same, but its type is different</source>
        <translation>%1. Einer ist gleich geschrieben, hat aber einen anderen Typ</translation>
    </message>
    <message>
        <source>The nearest value is here</source>
        <translation>Der ähnlichste Wert steht hier</translation>
    </message>
    <message>
        <source>The reference %1 is ambiguous: %2 has that value in more than one place within %3</source>
        <translation>Der Verweis %1 ist mehrdeutig: %2 hat diesen Wert in %3 an mehreren Stellen</translation>
    </message>
    <message>
        <source>One of them is here</source>
        <translation>Eine davon ist hier</translation>
    </message>
    <message>
        <source>The ID %1 is already used in this document</source>
        <translation>Die ID %1 ist in diesem Dokument schon vergeben</translation>
    </message>
    <message>
        <source>No element has the ID %1</source>
        <translation>Kein Element hat die ID %1</translation>
    </message>
    <message>
        <source>The nearest ID is here</source>
        <translation>Die ähnlichste ID steht hier</translation>
    </message>
    <message>
        <source>%1 (in %2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>its declaration says form=&quot;qualified&quot;</source>
        <translation>seine Deklaration sagt form=&quot;qualified&quot;</translation>
    </message>
    <message>
        <source>its declaration says form=&quot;unqualified&quot;</source>
        <translation>seine Deklaration sagt form=&quot;unqualified&quot;</translation>
    </message>
    <message>
        <source>the schema says %1=&quot;qualified&quot;</source>
        <translation>das Schema sagt %1=&quot;qualified&quot;</translation>
    </message>
    <message>
        <source>it is declared locally, and the schema does not say %1=&quot;qualified&quot;</source>
        <translation>es ist lokal deklariert, und das Schema sagt nicht %1=&quot;qualified&quot;</translation>
    </message>
    <message>
        <source>The test %1 takes too long</source>
        <translation>Der Test %1 braucht zu lange</translation>
    </message>
    <message>
        <source>Element %1 is in %2, but must be in %3</source>
        <translation>Element %1 hat den falschen Namensraum (%2; verlangt: %3)</translation>
    </message>
    <message>
        <source>Attribute %1 is in %2, but must be in %3</source>
        <translation>Attribut %1 hat den falschen Namensraum (%2; verlangt: %3)</translation>
    </message>
    <message>
        <source>The schema declares %1 here</source>
        <translation>Das Schema deklariert %1 hier</translation>
    </message>
    <message>
        <source>the text %1</source>
        <translation>den Text %1</translation>
    </message>
    <message>
        <source>Element %1 is nil, so it must be empty, but it contains %2</source>
        <translation>Element %1 ist nil und muss daher leer sein, enthält aber %2</translation>
    </message>
    <message>
        <source>may contain only elements</source>
        <translation>darf nur Elemente enthalten</translation>
    </message>
    <message>
        <source>must be empty</source>
        <translation>muss leer sein</translation>
    </message>
    <message>
        <source>may contain only text</source>
        <translation>darf nur Text enthalten</translation>
    </message>
    <message>
        <source>Element %1 %2, but it contains %3</source>
        <translation>Element %1 %2, enthält aber %3</translation>
    </message>
    <message>
        <source>The content model of %1 is too large</source>
        <translation>Das Inhaltsmodell von %1 ist zu groß</translation>
    </message>
    <message>
        <source>Element %1 has the fixed value %2, so it cannot contain elements</source>
        <translation>Element %1 hat den festen Wert %2 und kann daher keine Elemente enthalten</translation>
    </message>
    <message>
        <source>Element %1 is empty and so takes the value %2, but %3 allows no text</source>
        <translation>Element %1 ist leer und erhält daher den Wert %2, aber %3 erlaubt keinen Text</translation>
    </message>
    <message>
        <source>The schema gives the value here</source>
        <translation>Das Schema gibt den Wert hier an</translation>
    </message>
    <message>
        <source>Element %1 must have the fixed value %2, not %3</source>
        <translation>Element %1 muss den festen Wert %2 haben, nicht %3</translation>
    </message>
    <message>
        <source>Element %1</source>
        <translation>Element %1</translation>
    </message>
    <message>
        <source>Attribute %1</source>
        <translation>Attribut %1</translation>
    </message>
    <message>
        <source>%1 has too long a value</source>
        <translation>%1 hat einen zu langen Wert</translation>
    </message>
    <message>
        <source>%1 takes its value from the schema, but %2</source>
        <translation>%1 erhält seinen Wert aus dem Schema, aber %2</translation>
    </message>
    <message>
        <source>%1 must have the fixed value %2. It is written the same, but its type or the namespace of its prefix makes it another value</source>
        <translation>%1 muss den festen Wert %2 haben. Er ist gleich geschrieben, aber sein Typ oder der Namensraum seines Präfixes macht ihn zu einem anderen Wert</translation>
    </message>
    <message>
        <source>%1 must have the fixed value %2, not %3</source>
        <translation>%1 muss den festen Wert %2 haben, nicht %3</translation>
    </message>
    <message>
        <source>This is not an XML catalog, whose root must be &apos;catalog&apos; in the namespace %1</source>
        <translation>Das ist kein XML-Katalog; dessen Wurzel muss &apos;catalog&apos; im Namensraum %1 sein</translation>
    </message>
    <message>
        <source>%1 is not a kind of catalog entry, so it is ignored</source>
        <translation>%1 ist keine Art von Katalogeintrag und wird übergangen</translation>
    </message>
    <message>
        <source>This catalog entry lacks the attribute %1, so it is ignored</source>
        <translation>Diesem Katalogeintrag fehlt das Attribut %1, daher wird er übergangen</translation>
    </message>
    <message>
        <source>The catalog cannot be read: %1</source>
        <translation>Der Katalog lässt sich nicht lesen: %1</translation>
    </message>
    <message>
        <source>The byte %1 is not valid here in the file&apos;s encoding, %2</source>
        <translation>Das Byte %1 ist hier in der Kodierung der Datei, %2, nicht gültig</translation>
    </message>
    <message>
        <source>The encoding is declared here</source>
        <translation>Die Kodierung ist hier deklariert</translation>
    </message>
    <message>
        <source>XML 1.1 allows the control character %1 only as a reference: write &amp;#x%2;</source>
        <translation>XML 1.1 erlaubt das Steuerzeichen %1 nur als Referenz: Schreiben Sie &amp;#x%2;</translation>
    </message>
    <message>
        <source>The character %1 is not allowed in XML</source>
        <translation>Das Zeichen %1 ist in XML nicht erlaubt</translation>
    </message>
    <message>
        <source>In XML, &apos;&lt;!DOCTYPE&apos; is written in capitals</source>
        <translation>In XML schreibt man &apos;&lt;!DOCTYPE&apos; in Großbuchstaben</translation>
    </message>
    <message>
        <source>This document type declaration is not closed: add &apos;&gt;&apos;</source>
        <translation>Diese Dokumenttypdeklaration ist nicht geschlossen: Ergänzen Sie &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>This document type declaration is not closed: add &apos;]&gt;&apos;</source>
        <translation>Diese Dokumenttypdeklaration ist nicht geschlossen: Ergänzen Sie &apos;]&gt;&apos;</translation>
    </message>
    <message>
        <source>&apos;[&apos; or &apos;&gt;&apos;</source>
        <translation>&apos;[&apos; oder &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>SYSTEM, PUBLIC, &apos;[&apos; or &apos;&gt;&apos;</source>
        <translation>SYSTEM, PUBLIC, &apos;[&apos; oder &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>This conditional section is never closed: add &apos;]]&gt;&apos;</source>
        <translation>Dieser bedingte Abschnitt wird nie geschlossen: Ergänzen Sie &apos;]]&gt;&apos;</translation>
    </message>
    <message>
        <source>Expected a declaration such as &lt;!ELEMENT, but found %1</source>
        <translation>Erwartet wird eine Deklaration wie &lt;!ELEMENT; gefunden: %1</translation>
    </message>
    <message>
        <source>ELEMENT, ATTLIST, ENTITY or NOTATION</source>
        <translation>ELEMENT, ATTLIST, ENTITY oder NOTATION</translation>
    </message>
    <message>
        <source>A declaration</source>
        <translation>Eine Deklaration</translation>
    </message>
    <message>
        <source>Only an external DTD can hold a conditional section</source>
        <translation>Nur eine externe DTD kann einen bedingten Abschnitt enthalten</translation>
    </message>
    <message>
        <source>INCLUDE or IGNORE</source>
        <translation>INCLUDE oder IGNORE</translation>
    </message>
    <message>
        <source>The start of a conditional section</source>
        <translation>Der Anfang eines bedingten Abschnitts</translation>
    </message>
    <message>
        <source>EMPTY, ANY or a content model in parentheses</source>
        <translation>EMPTY, ANY oder ein Inhaltsmodell in Klammern</translation>
    </message>
    <message>
        <source>&apos;|&apos; or &apos;)&apos;</source>
        <translation>&apos;|&apos; oder &apos;)&apos;</translation>
    </message>
    <message>
        <source>A group</source>
        <translation>Eine Gruppe</translation>
    </message>
    <message>
        <source>&apos;*&apos; after a list with #PCDATA</source>
        <translation>&apos;*&apos; nach einer Liste mit #PCDATA</translation>
    </message>
    <message>
        <source>&apos;,&apos;, &apos;|&apos; or &apos;)&apos;</source>
        <translation>&apos;,&apos;, &apos;|&apos; oder &apos;)&apos;</translation>
    </message>
    <message>
        <source>One group cannot mix &apos;,&apos; and &apos;|&apos;: add parentheses</source>
        <translation>Eine Gruppe kann &apos;,&apos; und &apos;|&apos; nicht mischen: Setzen Sie Klammern</translation>
    </message>
    <message>
        <source>an attribute type such as CDATA</source>
        <translation>ein Attributtyp wie CDATA</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
    <message>
        <source>#REQUIRED, #IMPLIED, #FIXED or a default value in quotes</source>
        <translation>#REQUIRED, #IMPLIED, #FIXED oder ein Vorgabewert in Anführungszeichen</translation>
    </message>
    <message>
        <source>SYSTEM, PUBLIC or text in quotes</source>
        <translation>SYSTEM, PUBLIC oder Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>SYSTEM or PUBLIC</source>
        <translation>SYSTEM oder PUBLIC</translation>
    </message>
    <message>
        <source>a space and a location in quotes</source>
        <translation>ein Leerzeichen und ein Ort in Anführungszeichen</translation>
    </message>
    <message>
        <source>A public identifier can hold only ASCII letters, digits, spaces and -&apos;()+,./:=?;!*#@$_%</source>
        <translation>Ein öffentlicher Bezeichner kann nur ASCII-Buchstaben, Ziffern, Leerzeichen und -&apos;()+,./:=?;!*#@$_% enthalten</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>This quote is never closed</source>
        <translation>Dieses Anführungszeichen wird nie geschlossen</translation>
    </message>
    <message>
        <source>Expected %1 in this declaration, but found %2</source>
        <translation>In dieser Deklaration wird %1 erwartet; gefunden: %2</translation>
    </message>
    <message>
        <source>The parameter entity %1 is not declared</source>
        <translation>Die Parameterentität %1 ist nicht deklariert</translation>
    </message>
    <message>
        <source>Only an external DTD can use a parameter entity inside a declaration</source>
        <translation>Nur eine externe DTD kann eine Parameterentität innerhalb einer Deklaration verwenden</translation>
    </message>
    <message>
        <source>The file declares the encoding %1 but is saved as %2</source>
        <translation>Die Datei deklariert die Kodierung %1, ist aber als %2 gespeichert</translation>
    </message>
    <message>
        <source>The encoding %1 is not known. Save the file as UTF-8</source>
        <translation>Die Kodierung %1 ist nicht bekannt. Speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>The encoding %1 cannot hold the character %2 (%3)</source>
        <translation>Die Kodierung %1 kann das Zeichen %2 (%3) nicht darstellen</translation>
    </message>
    <message>
        <source>The encoding %1 is not known</source>
        <translation>Die Kodierung %1 ist nicht bekannt</translation>
    </message>
    <message>
        <source>no catalog gives a schema for the namespace %1</source>
        <translation>kein Katalog nennt ein Schema für den Namensraum %1</translation>
    </message>
    <message>
        <source>a catalog maps %1 to %2, which is not a local file either, and nothing is fetched</source>
        <translation>ein Katalog bildet %1 auf %2 ab, was auch keine lokale Datei ist, und nichts wird abgerufen</translation>
    </message>
    <message>
        <source>a catalog maps %1 to a local file, but %2</source>
        <translation>ein Katalog bildet %1 auf eine lokale Datei ab, aber %2</translation>
    </message>
    <message>
        <source>The entity %1 belongs to HTML and is not declared here: write &amp;#%2;</source>
        <translation>Die Entität %1 gehört zu HTML und ist hier nicht deklariert: Schreiben Sie &amp;#%2;</translation>
    </message>
    <message>
        <source>The entity %1 is not declared. XML itself knows only amp, lt, gt, quot and apos</source>
        <translation>Die Entität %1 ist nicht deklariert. XML selbst kennt nur amp, lt, gt, quot und apos</translation>
    </message>
    <message>
        <source>A standalone document must declare the entity %1 in its own text</source>
        <translation>Ein standalone-Dokument muss die Entität %1 im eigenen Text deklarieren</translation>
    </message>
    <message>
        <source>It is declared here</source>
        <translation>Sie ist hier deklariert</translation>
    </message>
    <message>
        <source>The entity %1 is left out: it may be declared in the part of the DTD that was not read</source>
        <translation>Die Entität %1 wird weggelassen: Sie ist vielleicht im nicht gelesenen Teil der DTD deklariert</translation>
    </message>
    <message>
        <source>The entity %1 is unparsed data (NDATA), and cannot be included as text</source>
        <translation>Die Entität %1 besteht aus ungeparsten Daten (NDATA) und lässt sich nicht als Text einfügen</translation>
    </message>
    <message>
        <source>An attribute value cannot refer to the external entity %1</source>
        <translation>Ein Attributwert kann nicht auf die externe Entität %1 verweisen</translation>
    </message>
    <message>
        <source>The XML declaration is allowed only at the very start of the file</source>
        <translation>Die XML-Deklaration ist nur ganz am Anfang der Datei erlaubt</translation>
    </message>
    <message>
        <source>The name %1 is reserved. The XML declaration is written in lower case: &lt;?xml</source>
        <translation>Der Name %1 ist reserviert. Die XML-Deklaration schreibt man klein: &lt;?xml</translation>
    </message>
    <message>
        <source>This comment is never closed: add &apos;--&gt;&apos;</source>
        <translation>Dieser Kommentar wird nie geschlossen: Ergänzen Sie &apos;--&gt;&apos;</translation>
    </message>
    <message>
        <source>This comment is not closed before the next one starts</source>
        <translation>Dieser Kommentar ist nicht geschlossen, bevor der nächste beginnt</translation>
    </message>
    <message>
        <source>Comments cannot be nested</source>
        <translation>Kommentare lassen sich nicht verschachteln</translation>
    </message>
    <message>
        <source>&apos;--&apos; is not allowed inside a comment</source>
        <translation>&apos;--&apos; ist in einem Kommentar nicht erlaubt</translation>
    </message>
    <message>
        <source>This processing instruction is never closed: add &apos;?&gt;&apos;</source>
        <translation>Diese Verarbeitungsanweisung wird nie geschlossen: Ergänzen Sie &apos;?&gt;&apos;</translation>
    </message>
    <message>
        <source>A name must follow &apos;&lt;?&apos; directly</source>
        <translation>Auf &apos;&lt;?&apos; muss direkt ein Name folgen</translation>
    </message>
    <message>
        <source>A space is missing after %1</source>
        <translation>Nach %1 fehlt ein Leerzeichen</translation>
    </message>
    <message>
        <source>A character reference is written like &amp;#233; or &amp;#xE9;</source>
        <translation>Eine Zeichenreferenz schreibt man wie &amp;#233; oder &amp;#xE9;</translation>
    </message>
    <message>
        <source>XML 1.0 does not allow the control character %1, even as a reference; XML 1.1 does</source>
        <translation>XML 1.0 erlaubt das Steuerzeichen %1 nicht einmal als Referenz; XML 1.1 schon</translation>
    </message>
    <message>
        <source>%1 does not stand for a character that XML allows</source>
        <translation>%1 steht für kein Zeichen, das XML erlaubt</translation>
    </message>
    <message>
        <source>&apos;%&apos; starts a reference such as %name; here. For a percent sign, write &amp;#37;</source>
        <translation>&apos;%&apos; beginnt hier eine Referenz wie %name;. Schreiben Sie für ein Prozentzeichen &amp;#37;</translation>
    </message>
    <message>
        <source>A literal &apos;&amp;&apos; must be written &amp;amp;</source>
        <translation>Ein wörtliches &apos;&amp;&apos; schreibt man &amp;amp;</translation>
    </message>
    <message>
        <source>A literal &apos;&amp;&apos; must be written &amp;amp;. If %1 is meant as a reference, it lacks its &apos;;&apos;</source>
        <translation>Ein wörtliches &apos;&amp;&apos; schreibt man &amp;amp;. Falls %1 eine Referenz sein soll, fehlt das &apos;;&apos;</translation>
    </message>
    <message>
        <source>In an attribute value, &apos;&lt;&apos; must be written &amp;lt;</source>
        <translation>In einem Attributwert schreibt man &apos;&lt;&apos; als &amp;lt;</translation>
    </message>
    <message>
        <source>%1 cannot hold a colon: only names of elements and attributes can</source>
        <translation>%1 kann keinen Doppelpunkt enthalten: Das können nur Namen von Elementen und Attributen</translation>
    </message>
    <message>
        <source>%1 is not a valid name: there can be one colon, between a prefix and a local name</source>
        <translation>%1 ist kein gültiger Name: Es darf einen Doppelpunkt geben, zwischen Präfix und lokalem Namen</translation>
    </message>
    <message>
        <source>The document type declaration must come before the root element</source>
        <translation>Die Dokumenttypdeklaration muss vor dem Wurzelelement stehen</translation>
    </message>
    <message>
        <source>Here &apos;&lt;!&apos; can only start a comment, &apos;&lt;!--&apos;, or &apos;&lt;![CDATA[&apos;</source>
        <translation>Hier kann &apos;&lt;!&apos; nur einen Kommentar, &apos;&lt;!--&apos;, oder &apos;&lt;![CDATA[&apos; beginnen</translation>
    </message>
    <message>
        <source>%1 is not a valid name: a name must start with a letter or &apos;_&apos;</source>
        <translation>%1 ist kein gültiger Name: Ein Name muss mit einem Buchstaben oder &apos;_&apos; beginnen</translation>
    </message>
    <message>
        <source>&apos;&lt;&apos; must be followed by a name. For a less-than sign, write &amp;lt;</source>
        <translation>Auf &apos;&lt;&apos; muss ein Name folgen. Schreiben Sie für ein Kleiner-als-Zeichen &amp;lt;</translation>
    </message>
    <message>
        <source>This is a binary file, not XML</source>
        <translation>Das ist eine Binärdatei, kein XML</translation>
    </message>
    <message>
        <source>There is a space before the XML declaration, which must come first in the file</source>
        <translation>Vor der XML-Deklaration steht ein Leerzeichen; sie muss in der Datei zuerst kommen</translation>
    </message>
    <message>
        <source>There is a blank line before the XML declaration, which must come first in the file</source>
        <translation>Vor der XML-Deklaration steht eine Leerzeile; sie muss in der Datei zuerst kommen</translation>
    </message>
    <message>
        <source>The document is empty</source>
        <translation>Das Dokument ist leer</translation>
    </message>
    <message>
        <source>The document has no root element</source>
        <translation>Das Dokument hat kein Wurzelelement</translation>
    </message>
    <message>
        <source>A document can have only one document type declaration</source>
        <translation>Ein Dokument kann nur eine Dokumenttypdeklaration haben</translation>
    </message>
    <message>
        <source>The first one is here</source>
        <translation>Die erste steht hier</translation>
    </message>
    <message>
        <source>There is an invisible byte-order mark (U+FEFF) before the root element</source>
        <translation>Vor dem Wurzelelement steht eine unsichtbare Bytereihenfolge-Marke (U+FEFF)</translation>
    </message>
    <message>
        <source>Expected the start tag of the root element, such as &lt;name&gt;, but found %1</source>
        <translation>Erwartet wird das Start-Tag des Wurzelelements, etwa &lt;name&gt;; gefunden: %1</translation>
    </message>
    <message>
        <source>%1 is a second root element: a document has only one</source>
        <translation>%1 ist ein zweites Wurzelelement: Ein Dokument hat nur eines</translation>
    </message>
    <message>
        <source>The root element ends here</source>
        <translation>Das Wurzelelement endet hier</translation>
    </message>
    <message>
        <source>%1 comes after the end of the root element</source>
        <translation>%1 kommt nach dem Ende des Wurzelelements</translation>
    </message>
    <message>
        <source>The file ends here</source>
        <translation>Die Datei endet hier</translation>
    </message>
    <message>
        <source>The entity ends here</source>
        <translation>Die Entität endet hier</translation>
    </message>
    <message>
        <source>It probably ends before this tag</source>
        <translation>Es endet vermutlich vor diesem Tag</translation>
    </message>
    <message>
        <source>In text, &apos;]]&gt;&apos; must be written ]]&amp;gt;</source>
        <translation>In Text schreibt man &apos;]]&gt;&apos; als ]]&amp;gt;</translation>
    </message>
    <message>
        <source>This CDATA section is never closed: add &apos;]]&gt;&apos;</source>
        <translation>Dieser CDATA-Abschnitt wird nie geschlossen: Ergänzen Sie &apos;]]&gt;&apos;</translation>
    </message>
    <message>
        <source>This end tag lacks its name: write &lt;/%1&gt;</source>
        <translation>Diesem End-Tag fehlt der Name: Schreiben Sie &lt;/%1&gt;</translation>
    </message>
    <message>
        <source>The end tag &lt;/%1&gt; does not match &lt;%2&gt;: names are case-sensitive</source>
        <translation>Das End-Tag &lt;/%1&gt; passt nicht zu &lt;%2&gt;: Bei Namen zählt die Groß- und Kleinschreibung</translation>
    </message>
    <message>
        <source>The end tag &lt;/%1&gt; does not match the start tag &lt;%2&gt;</source>
        <translation>Das End-Tag &lt;/%1&gt; passt nicht zum Start-Tag &lt;%2&gt;</translation>
    </message>
    <message>
        <source>The name must follow &apos;&lt;/&apos; directly</source>
        <translation>Der Name muss direkt auf &apos;&lt;/&apos; folgen</translation>
    </message>
    <message>
        <source>An end tag holds only the name: write &lt;/%1&gt;</source>
        <translation>Ein End-Tag enthält nur den Namen: Schreiben Sie &lt;/%1&gt;</translation>
    </message>
    <message>
        <source>This end tag is not closed: add &apos;&gt;&apos;</source>
        <translation>Dieses End-Tag ist nicht geschlossen: Ergänzen Sie &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>An entity cannot close an element that started outside it</source>
        <translation>Eine Entität kann kein Element schließen, das außerhalb von ihr begann</translation>
    </message>
    <message>
        <source>It must be closed before this end tag</source>
        <translation>Es muss vor diesem End-Tag geschlossen werden</translation>
    </message>
    <message>
        <source>The end tag &lt;/%1&gt; has no start tag</source>
        <translation>Das End-Tag &lt;/%1&gt; hat kein Start-Tag</translation>
    </message>
    <message>
        <source>The element that is open here is %1</source>
        <translation>Das hier offene Element ist %1</translation>
    </message>
    <message>
        <source>The start tag is here</source>
        <translation>Das Start-Tag steht hier</translation>
    </message>
    <message>
        <source>The element %1 is never closed: add &lt;/%2&gt;</source>
        <translation>Das Element %1 wird nie geschlossen: Ergänzen Sie &lt;/%2&gt;</translation>
    </message>
    <message>
        <source>%1 is not closed either</source>
        <translation>%1 ist auch nicht geschlossen</translation>
    </message>
    <message>
        <source>The prefix &apos;xmlns&apos; is reserved for declaring namespaces</source>
        <translation>Das Präfix &apos;xmlns&apos; ist für das Deklarieren von Namensräumen reserviert</translation>
    </message>
    <message>
        <source>The prefix %1 is not declared: add xmlns:%2=&quot;%3&quot; to this element or one around it</source>
        <translation>Das Präfix %1 ist nicht deklariert: Ergänzen Sie xmlns:%2=&quot;%3&quot; an diesem oder einem umgebenden Element</translation>
    </message>
    <message>
        <source>The prefix &apos;xmlns&apos; is reserved, and cannot be declared</source>
        <translation>Das Präfix &apos;xmlns&apos; ist reserviert und lässt sich nicht deklarieren</translation>
    </message>
    <message>
        <source>The prefix &apos;xml&apos; always stands for %1</source>
        <translation>Das Präfix &apos;xml&apos; steht immer für %1</translation>
    </message>
    <message>
        <source>The namespace %1 is reserved for its own prefix</source>
        <translation>Der Namensraum %1 ist für sein eigenes Präfix reserviert</translation>
    </message>
    <message>
        <source>Elements are nested too deeply</source>
        <translation>Elemente sind zu tief verschachtelt</translation>
    </message>
    <message>
        <source>The attribute %1 is given twice</source>
        <translation>Das Attribut %1 ist zweimal angegeben</translation>
    </message>
    <message>
        <source>The prefix %1 needs a namespace name; only XML 1.1 allows an empty one</source>
        <translation>Das Präfix %1 braucht einen Namensraumnamen; nur XML 1.1 erlaubt einen leeren</translation>
    </message>
    <message>
        <source>%1 and %2 are the same attribute, since both prefixes stand for %3</source>
        <translation>%1 und %2 sind dasselbe Attribut, da beide Präfixe für %3 stehen</translation>
    </message>
    <message>
        <source>It is first given here</source>
        <translation>Es ist zuerst hier angegeben</translation>
    </message>
    <message>
        <source>This name is too long</source>
        <translation>Dieser Name ist zu lang</translation>
    </message>
    <message>
        <source>The entity %1 refers to itself</source>
        <translation>Die Entität %1 verweist auf sich selbst</translation>
    </message>
    <message>
        <source>Entities expand to too much text</source>
        <translation>Entitäten ergeben zu viel Text</translation>
    </message>
    <message>
        <source>%1 is in another file</source>
        <translation>%1 steht in einer anderen Datei</translation>
    </message>
    <message>
        <source>%1 is a binary file, not XML</source>
        <translation>%1 ist eine Binärdatei, kein XML</translation>
    </message>
    <message>
        <source>The entity %1 was not read: %2</source>
        <translation>Die Entität %1 wurde nicht gelesen: %2</translation>
    </message>
    <message>
        <source>The DTD was not read: %1</source>
        <translation>Die DTD wurde nicht gelesen: %1</translation>
    </message>
    <message>
        <source>The fault is in the text of the entity %1</source>
        <translation>Der Fehler liegt im Text der Entität %1</translation>
    </message>
    <message>
        <source>the end of the file</source>
        <translation>das Ende der Datei</translation>
    </message>
    <message>
        <source>the end of the entity</source>
        <translation>das Ende der Entität</translation>
    </message>
    <message>
        <source>a no-break space (U+00A0)</source>
        <translation>ein geschütztes Leerzeichen (U+00A0)</translation>
    </message>
    <message>
        <source>The tag %1 is not closed: add &apos;&gt;&apos; or &apos;/&gt;&apos;</source>
        <translation>Das Tag %1 ist nicht geschlossen: Ergänzen Sie &apos;&gt;&apos; oder &apos;/&gt;&apos;</translation>
    </message>
    <message>
        <source>&apos;&gt;&apos; must follow this &apos;/&apos; directly</source>
        <translation>Auf dieses &apos;/&apos; muss direkt &apos;&gt;&apos; folgen</translation>
    </message>
    <message>
        <source>Expected an attribute, &apos;&gt;&apos; or &apos;/&gt;&apos; in the tag %1, but found %2</source>
        <translation>Im Tag %1 wird ein Attribut, &apos;&gt;&apos; oder &apos;/&gt;&apos; erwartet; gefunden: %2</translation>
    </message>
    <message>
        <source>A space is missing before %1</source>
        <translation>Vor %1 fehlt ein Leerzeichen</translation>
    </message>
    <message>
        <source>&apos;=&apos; is missing after the attribute name %1</source>
        <translation>Nach dem Attributnamen %1 fehlt &apos;=&apos;</translation>
    </message>
    <message>
        <source>The attribute %1 has no value: write %2=&quot;…&quot;</source>
        <translation>Das Attribut %1 hat keinen Wert: Schreiben Sie %2=&quot;…&quot;</translation>
    </message>
    <message>
        <source>The value of %1 lacks its closing quote</source>
        <translation>Dem Wert von %1 fehlt das schließende Anführungszeichen</translation>
    </message>
    <message>
        <source>The value of %1 is in typographic quotes: use straight ones, &quot;…&quot;</source>
        <translation>Der Wert von %1 steht in typografischen Anführungszeichen: Verwenden Sie gerade, &quot;…&quot;</translation>
    </message>
    <message>
        <source>The value of %1 must be in quotes</source>
        <translation>Der Wert von %1 muss in Anführungszeichen stehen</translation>
    </message>
    <message>
        <source>The value of %1 is too long</source>
        <translation>Der Wert von %1 ist zu lang</translation>
    </message>
    <message>
        <source>The XML declaration must start with the version: &lt;?xml version=&quot;1.0&quot;</source>
        <translation>Die XML-Deklaration muss mit der Version beginnen: &lt;?xml version=&quot;1.0&quot;</translation>
    </message>
    <message>
        <source>%1 is not the name of an encoding</source>
        <translation>%1 ist nicht der Name einer Kodierung</translation>
    </message>
    <message>
        <source>The declaration at the start of an external entity must name its encoding</source>
        <translation>Die Deklaration am Anfang einer externen Entität muss ihre Kodierung nennen</translation>
    </message>
    <message>
        <source>&apos;standalone&apos; must be &apos;yes&apos; or &apos;no&apos;, not %1</source>
        <translation>&apos;standalone&apos; muss &apos;yes&apos; oder &apos;no&apos; sein, nicht %1</translation>
    </message>
    <message>
        <source>%1 needs &apos;=&apos; and a value between matching quotes</source>
        <translation>%1 braucht &apos;=&apos; und einen Wert zwischen gleichen Anführungszeichen</translation>
    </message>
    <message>
        <source>%1 is not a version of XML: write &apos;1.0&apos; or &apos;1.1&apos;</source>
        <translation>%1 ist keine Version von XML: Schreiben Sie &apos;1.0&apos; oder &apos;1.1&apos;</translation>
    </message>
    <message>
        <source>An XML 1.0 document cannot use an XML 1.1 entity</source>
        <translation>Ein Dokument in XML 1.0 kann keine Entität in XML 1.1 verwenden</translation>
    </message>
    <message>
        <source>Expected &apos;?&gt;&apos; to close the XML declaration, but found %1</source>
        <translation>Erwartet wird &apos;?&gt;&apos; am Ende der XML-Deklaration; gefunden: %1</translation>
    </message>
    <message>
        <source>%1 is out of place: the XML declaration holds &apos;version&apos;, &apos;encoding&apos; and &apos;standalone&apos;, in that order</source>
        <translation>%1 steht an falscher Stelle: Die XML-Deklaration enthält &apos;version&apos;, &apos;encoding&apos; und &apos;standalone&apos; in dieser Reihenfolge</translation>
    </message>
    <message>
        <source>%1 is out of place: the declaration of an external entity holds &apos;version&apos; and &apos;encoding&apos;, in that order</source>
        <translation>%1 steht an falscher Stelle: Die Deklaration einer externen Entität enthält &apos;version&apos; und &apos;encoding&apos; in dieser Reihenfolge</translation>
    </message>
    <message>
        <source>it divides by zero</source>
        <translation>es wird durch null geteilt</translation>
    </message>
    <message>
        <source>the result of idiv is %1, which is not an integer</source>
        <translation>das Ergebnis von idiv ist %1, also keine ganze Zahl</translation>
    </message>
    <message>
        <source>a duration cannot be multiplied or divided by NaN</source>
        <translation>eine Dauer lässt sich nicht mit NaN multiplizieren oder dadurch teilen</translation>
    </message>
    <message>
        <source>the duration would be infinite</source>
        <translation>die Dauer wäre unendlich</translation>
    </message>
    <message>
        <source>the year would be too large</source>
        <translation>das Jahr wäre zu groß</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not apply to an %2 and an %3</source>
        <translation>&apos;%1&apos; ist auf %2 und %3 nicht anwendbar</translation>
    </message>
    <message>
        <source>an %1 cannot have a sign</source>
        <translation>ein %1 kann kein Vorzeichen haben</translation>
    </message>
    <message>
        <source>an %1 cannot be cast to %2</source>
        <translation>ein %1 lässt sich nicht in %2 umwandeln</translation>
    </message>
    <message>
        <source>%1 cannot be cast to %2</source>
        <translation>%1 lässt sich nicht in %2 umwandeln</translation>
    </message>
    <message>
        <source>the %1 %2 cannot be compared with the %3 %4</source>
        <translation>%2 (%1) lässt sich nicht mit %4 (%3) vergleichen</translation>
    </message>
    <message>
        <source>there is no context item here: in an assertion facet, write $value</source>
        <translation>hier gibt es kein Kontextobjekt: Schreiben Sie in einer assertion-Facette $value</translation>
    </message>
    <message>
        <source>%1 is not the offset of a time zone</source>
        <translation>%1 ist kein Versatz einer Zeitzone</translation>
    </message>
    <message>
        <source>the date and the time are in different time zones</source>
        <translation>Datum und Uhrzeit liegen in verschiedenen Zeitzonen</translation>
    </message>
    <message>
        <source>one value</source>
        <translation>ein Wert</translation>
    </message>
    <message>
        <source>a node</source>
        <translation>ein Knoten</translation>
    </message>
    <message>
        <source>%1 is %2, where %3 is needed</source>
        <translation>%1 ist %2, wo %3 nötig ist</translation>
    </message>
    <message>
        <source>one node</source>
        <translation>ein Knoten</translation>
    </message>
    <message>
        <source>one integer</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>%1 needs a node to start from, not %2</source>
        <translation>%1 braucht einen Knoten als Ausgangspunkt, nicht %2</translation>
    </message>
    <message>
        <source>a path cannot start with &apos;/&apos; here, because the test sees only its own element</source>
        <translation>ein Pfad kann hier nicht mit &apos;/&apos; beginnen, weil der Test nur sein eigenes Element sieht</translation>
    </message>
    <message>
        <source>%1 gives both nodes and values</source>
        <translation>%1 ergibt sowohl Knoten als auch Werte</translation>
    </message>
    <message>
        <source>$%1 is item %2 of %3</source>
        <translation>$%1 ist Eintrag %2 von %3</translation>
    </message>
    <message>
        <source>there is no %1</source>
        <translation>es gibt kein %1</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 ist %2</translation>
    </message>
    <message>
        <source>it takes too many steps</source>
        <translation>es braucht zu viele Schritte</translation>
    </message>
    <message>
        <source>%1() needs a node, not %2</source>
        <translation>%1() braucht einen Knoten, nicht %2</translation>
    </message>
    <message>
        <source>the collation %1 is not known: only that of code points is</source>
        <translation>die Sortierfolge %1 ist nicht bekannt, nur die nach Codepunkten</translation>
    </message>
    <message>
        <source>XPath 2.0 has no function %1</source>
        <translation>XPath 2.0 hat keine Funktion %1</translation>
    </message>
    <message>
        <source>element %1 holds only elements, so it has no value</source>
        <translation>Element %1 enthält nur Elemente und hat daher keinen Wert</translation>
    </message>
    <message>
        <source>%1 is neither true nor false</source>
        <translation>%1 ist weder wahr noch falsch</translation>
    </message>
    <message>
        <source>(%1 and %2 more)</source>
        <translation>(%1 und %2 weitere)</translation>
    </message>
    <message>
        <source>it ends where %1 is expected</source>
        <translation>es endet, wo %1 erwartet wird</translation>
    </message>
    <message>
        <source>%1 stands where %2 is expected</source>
        <translation>%1 steht, wo %2 erwartet wird</translation>
    </message>
    <message>
        <source>the comment is never closed with &apos;:)&apos;</source>
        <translation>der Kommentar wird nie mit &apos;:)&apos; geschlossen</translation>
    </message>
    <message>
        <source>the string is never closed</source>
        <translation>die Zeichenkette wird nie geschlossen</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>%1() needs a whole document, but the test sees only its own element</source>
        <translation>%1() braucht ein ganzes Dokument, aber der Test sieht nur sein eigenes Element</translation>
    </message>
    <message>
        <source>%1 is not available: a test cannot read other documents</source>
        <translation>%1 ist nicht verfügbar: Ein Test kann keine anderen Dokumente lesen</translation>
    </message>
    <message>
        <source>there is no such collection</source>
        <translation>diese Sammlung gibt es nicht</translation>
    </message>
    <message>
        <source>%1 is not a QName</source>
        <translation>%1 ist kein QName</translation>
    </message>
    <message>
        <source>%1 has a prefix, so it needs a namespace</source>
        <translation>%1 hat ein Präfix und braucht daher einen Namensraum</translation>
    </message>
    <message>
        <source>number() needs one value, not %1</source>
        <translation>number() braucht einen Wert, nicht %1</translation>
    </message>
    <message>
        <source>%1() does not apply to %2</source>
        <translation>%1() ist auf %2 nicht anwendbar</translation>
    </message>
    <message>
        <source>an operator or the end</source>
        <translation>ein Operator oder das Ende</translation>
    </message>
    <message>
        <source>it is nested too deeply</source>
        <translation>es ist zu tief verschachtelt</translation>
    </message>
    <message>
        <source>&apos;and&apos; or &apos;or&apos;</source>
        <translation>&apos;and&apos; oder &apos;or&apos;</translation>
    </message>
    <message>
        <source>%1 is not a QName with a declared prefix</source>
        <translation>%1 ist kein QName mit deklariertem Präfix</translation>
    </message>
    <message>
        <source>an expression</source>
        <translation>ein Ausdruck</translation>
    </message>
    <message>
        <source>%1 is not an axis</source>
        <translation>%1 ist keine Achse</translation>
    </message>
    <message>
        <source>there is no variable %1</source>
        <translation>es gibt keine Variable %1</translation>
    </message>
    <message>
        <source>an operand</source>
        <translation>ein Operand</translation>
    </message>
    <message>
        <source>%1 does not take %2 arguments</source>
        <translation>%1 nimmt nicht %2 Argumente</translation>
    </message>
    <message>
        <source>&apos;(&apos; is never closed</source>
        <translation>&apos;(&apos; wird nie geschlossen</translation>
    </message>
    <message>
        <source>&apos;)&apos; closes nothing</source>
        <translation>&apos;)&apos; schließt nichts</translation>
    </message>
    <message>
        <source>%1 must be escaped here</source>
        <translation>%1 muss hier maskiert werden</translation>
    </message>
    <message>
        <source>\%1 comes before the end of its group</source>
        <translation>\%1 kommt vor dem Ende seiner Gruppe</translation>
    </message>
    <message>
        <source>the pattern %1 is not valid: %2</source>
        <translation>das Muster %1 ist nicht gültig: %2</translation>
    </message>
    <message>
        <source>%1 holds a flag other than s, m, i and x</source>
        <translation>%1 enthält ein anderes Flag als s, m, i und x</translation>
    </message>
    <message>
        <source>the argument of %1() is %2</source>
        <translation>das Argument von %1() ist %2</translation>
    </message>
    <message>
        <source>error() with one argument needs a QName</source>
        <translation>error() mit einem Argument braucht einen QName</translation>
    </message>
    <message>
        <source>it calls error()</source>
        <translation>es ruft error() auf</translation>
    </message>
    <message>
        <source>%1 is not the code of an XML character</source>
        <translation>%1 ist nicht der Code eines XML-Zeichens</translation>
    </message>
    <message>
        <source>%1 is not one of NFC, NFD, NFKC and NFKD</source>
        <translation>%1 ist keines von NFC, NFD, NFKC und NFKD</translation>
    </message>
    <message>
        <source>the pattern %1 matches the empty string</source>
        <translation>das Muster %1 passt auf die leere Zeichenkette</translation>
    </message>
    <message>
        <source>the replacement %1 has a stray &apos;\&apos; or &apos;$&apos;</source>
        <translation>die Ersetzung %1 hat ein verirrtes &apos;\&apos; oder &apos;$&apos;</translation>
    </message>
    <message>
        <source>a built-in atomic type</source>
        <translation>ein eingebauter atomarer Typ</translation>
    </message>
    <message>
        <source>a built-in type</source>
        <translation>ein eingebauter Typ</translation>
    </message>
    <message>
        <source>%1 cannot be the target of an instruction</source>
        <translation>%1 kann nicht das Ziel einer Anweisung sein</translation>
    </message>
    <message>
        <source>a built-in declaration</source>
        <translation>eine eingebaute Deklaration</translation>
    </message>
    <message>
        <source>a type</source>
        <translation>ein Typ</translation>
    </message>
    <message>
        <source>an atomic type</source>
        <translation>ein atomarer Typ</translation>
    </message>
    <message>
        <source>nothing can be cast to an abstract type</source>
        <translation>nichts lässt sich in einen abstrakten Typ umwandeln</translation>
    </message>
    <message>
        <source>there is no base URI</source>
        <translation>es gibt keinen Basis-URI</translation>
    </message>
    <message>
        <source>%1 cannot be a base URI</source>
        <translation>%1 kann kein Basis-URI sein</translation>
    </message>
    <message>
        <source>%1 is not a URI</source>
        <translation>%1 ist kein URI</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Item type</source>
        <translation>Eintragstyp</translation>
    </message>
    <message>
        <source>Member types</source>
        <translation>Mitgliedstypen</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>Substitutes for</source>
        <translation>Ersetzt</translation>
    </message>
    <message>
        <source>Namespaces</source>
        <translation>Namensräume</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validierung</translation>
    </message>
    <message>
        <source>Mixed with text</source>
        <translation>Mit Text gemischt</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Sperrt</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Least length</source>
        <translation>Mindestlänge</translation>
    </message>
    <message>
        <source>Greatest length</source>
        <translation>Höchstlänge</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Allowed values</source>
        <translation>Erlaubte Werte</translation>
    </message>
    <message>
        <source>White space</source>
        <translation>Leerraum</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Greater than</source>
        <translation>Größer als</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Less than</source>
        <translation>Kleiner als</translation>
    </message>
    <message>
        <source>Total digits</source>
        <translation>Ziffern insgesamt</translation>
    </message>
    <message>
        <source>Fraction digits</source>
        <translation>Nachkommastellen</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Assertions</source>
        <translation>Zusicherungen</translation>
    </message>
    <message>
        <source>The simple type here is not derived from the content of %1</source>
        <translation>Der einfache Typ hier ist nicht vom Inhalt von %1 abgeleitet</translation>
    </message>
    <message>
        <source>Restrict %1 with simpleContent, because that is what it has</source>
        <translation>Schränken Sie %1 mit simpleContent ein, denn solchen Inhalt hat er</translation>
    </message>
    <message>
        <source>This restriction is empty, but %1 requires child elements. A restriction must repeat the content that it keeps</source>
        <translation>Diese Einschränkung ist leer, aber %1 verlangt Kindelemente. Eine Einschränkung muss den Inhalt wiederholen, den sie behält</translation>
    </message>
    <message>
        <source>A restriction cannot be mixed, since %1 allows no text</source>
        <translation>Eine Einschränkung kann nicht gemischt sein, da %1 keinen Text erlaubt</translation>
    </message>
    <message>
        <source>A restriction cannot add content, and %1 is empty</source>
        <translation>Eine Einschränkung kann keinen Inhalt hinzufügen, und %1 ist leer</translation>
    </message>
    <message>
        <source>No type can be built directly on %1: start from a definite type, such as &apos;string&apos;</source>
        <translation>Kein Typ kann direkt auf %1 aufbauen: Gehen Sie von einem bestimmten Typ wie &apos;string&apos; aus</translation>
    </message>
    <message>
        <source>The items of a list cannot be lists, as values of %1 may be</source>
        <translation>Die Einträge einer Liste können keine Listen sein, Werte von %1 aber schon</translation>
    </message>
    <message>
        <source>The &apos;final&apos; of %1 forbids making a list of it</source>
        <translation>Das &apos;final&apos; von %1 verbietet, eine Liste daraus zu bilden</translation>
    </message>
    <message>
        <source>The &apos;final&apos; of %1 forbids making it a member of a union</source>
        <translation>Das &apos;final&apos; von %1 verbietet, ihn zum Mitglied einer Vereinigung zu machen</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>A DTD knows no namespaces, so instances must write each name with the prefix that it has there, as in %1</source>
        <translation>Eine DTD kennt keine Namensräume, daher müssen Instanzen jeden Namen mit dem dortigen Präfix schreiben, wie in %1</translation>
    </message>
    <message>
        <source>The test is nested too deeply</source>
        <translation>Der Test ist zu tief verschachtelt</translation>
    </message>
    <message>
        <source>Text cannot stand in %1, and this is %2</source>
        <translation>In %1 darf kein Text stehen, und dies ist %2</translation>
    </message>
    <message>
        <source>Identity constraints follow too many paths at once</source>
        <translation>Identitätsbeschränkungen verfolgen zu viele Pfade zugleich</translation>
    </message>
    <message>
        <source>The file declares UTF-8 but looks like %2 (byte %1). Save it as UTF-8, or declare encoding=&quot;%2&quot;</source>
        <translation>Die Datei deklariert UTF-8, sieht aber nach %2 aus (Byte %1). Speichern Sie sie als UTF-8, oder deklarieren Sie encoding=&quot;%2&quot;</translation>
    </message>
    <message>
        <source>A file that declares no encoding must be UTF-8, but this one looks like %2 (byte %1). Save it as UTF-8, or declare encoding=&quot;%2&quot;</source>
        <translation>Eine Datei ohne deklarierte Kodierung muss UTF-8 sein, diese sieht aber nach %2 aus (Byte %1). Speichern Sie sie als UTF-8, oder deklarieren Sie encoding=&quot;%2&quot;</translation>
    </message>
    <message>
        <source>%1. If the file is saved in another encoding, name that in the XML declaration</source>
        <translation>%1. Ist die Datei in einer anderen Kodierung gespeichert, nennen Sie diese in der XML-Deklaration</translation>
    </message>
    <message>
        <source>the namespace of the prefix %1</source>
        <translation>Namensraum des Präfixes %1</translation>
    </message>
    <message>
        <source>Raise it with --limit %1=N</source>
        <translation>Erhöhen Sie sie mit --limit %1=N</translation>
    </message>
    <message>
        <source>allow its folder with --allow-dir %1</source>
        <translation>erlauben Sie den Ordner mit --allow-dir %1</translation>
    </message>
    <message>
        <source>map it to a local copy with --catalog</source>
        <translation>bilden Sie es mit --catalog auf eine lokale Kopie ab</translation>
    </message>
    <message>
        <source>%1: the limit is %2. %3</source>
        <translation>%1: Die Grenze ist %2. %3</translation>
    </message>
    <message>
        <source>%1 is not a local file, and nothing is fetched; %2</source>
        <translation>%1 ist keine lokale Datei, und nichts wird abgerufen; %2</translation>
    </message>
    <message>
        <source>%1 lies outside the folders from which DTDs and entities are read; %2</source>
        <translation>%1 liegt außerhalb der Ordner, aus denen DTDs und Entitäten gelesen werden; %2</translation>
    </message>
    <message>
        <source>Raise &apos;%1&apos; under Schema &gt; Limits and Folders</source>
        <translation>Erhöhen Sie „%1“ unter Schema &gt; Grenzen und Ordner</translation>
    </message>
    <message>
        <source>allow %1 under Schema &gt; Limits and Folders</source>
        <translation>erlauben Sie %1 unter Schema &gt; Grenzen und Ordner</translation>
    </message>
    <message>
        <source>download it from the Schema menu, or map it to a local copy with a catalog</source>
        <translation>laden Sie es über das Menü „Schema“ herunter, oder bilden Sie es mit einem Katalog auf eine lokale Kopie ab</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>Automat</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graph</translation>
    </message>
    <message>
        <source>Substitution</source>
        <translation>Ersetzung</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Typen</translation>
    </message>
    <message>
        <source>%1 : %2</source>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>%1 : derived from %2</source>
        <translation>%1 : abgeleitet von %2</translation>
    </message>
    <message>
        <source>The server sent a web page, not a schema</source>
        <translation>Der Server hat eine Webseite gesendet, kein Schema</translation>
    </message>
    <message>
        <source>What the server sent is not a schema</source>
        <translation>Was der Server gesendet hat, ist kein Schema</translation>
    </message>
    <message>
        <source>What the server sent was cut short</source>
        <translation>Die Antwort des Servers ist unvollständig</translation>
    </message>
    <message>
        <source>It is damaged on line %1: %2</source>
        <translation>Es ist in Zeile %1 beschädigt: %2</translation>
    </message>
    <message>
        <source>It is not a project of XSD Studio</source>
        <translation>Es ist kein Projekt von XSD Studio</translation>
    </message>
    <message>
        <source>It is from a newer version of XSD Studio</source>
        <translation>Es stammt aus einer neueren Version von XSD Studio</translation>
    </message>
    <message>
        <source>It is a folder</source>
        <translation>Es ist ein Ordner</translation>
    </message>
    <message>
        <source>It is not an ordinary file</source>
        <translation>Es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>It is larger than 1 GiB, but xsdtool can validate it</source>
        <translation>Sie ist größer als 1 GiB, aber xsdtool kann sie validieren</translation>
    </message>
    <message>
        <source>It is read-only</source>
        <translation>Sie ist schreibgeschützt</translation>
    </message>
    <message>
        <source>There is not enough memory</source>
        <translation>Der Speicher reicht nicht aus</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
    <message>
        <source>xsi:noNamespaceSchemaLocation is empty</source>
        <translation>xsi:noNamespaceSchemaLocation ist leer</translation>
    </message>
    <message>
        <source>xsi:schemaLocation takes pairs of a namespace and a location, and %1 has no partner. For a schema without a target namespace, use xsi:noNamespaceSchemaLocation</source>
        <translation>xsi:schemaLocation nimmt Paare aus Namensraum und Ort, und zu %1 fehlt das Gegenstück. Für ein Schema ohne Zielnamensraum dient xsi:noNamespaceSchemaLocation</translation>
    </message>
    <message>
        <source>the DOCTYPE declares elements, and is used instead</source>
        <translation>die DOCTYPE deklariert Elemente und wird stattdessen verwendet</translation>
    </message>
    <message>
        <source>No schema was named or found. The root element %1 needs one for %2</source>
        <translation>Es wurde kein Schema genannt oder gefunden. Das Wurzelelement %1 braucht eines für: %2</translation>
    </message>
    <message>
        <source>%1 differs from another element only in its prefix, so it is left out</source>
        <translation>%1 unterscheidet sich von einem anderen Element nur im Präfix und wird daher weggelassen</translation>
    </message>
    <message>
        <source>The namespaces of what %1 holds depend on where it stands. Only those of its first place are kept</source>
        <translation>Die Namensräume des Inhalts von %1 hängen davon ab, wo es steht. Nur die seiner ersten Stelle bleiben erhalten</translation>
    </message>
    <message>
        <source>An element such as %1 now needs the namespace that it has inside its parent, even where it is the root</source>
        <translation>Ein Element wie %1 braucht jetzt den Namensraum, den es in seinem Elternelement hat, auch wenn es die Wurzel ist</translation>
    </message>
    <message>
        <source>An instance can no longer choose the namespace that %1 declares</source>
        <translation>Eine Instanz kann den Namensraum, den %1 deklariert, nicht mehr wählen</translation>
    </message>
    <message>
        <source>Only a DTD can supply %1, so an instance without it must declare its namespaces itself</source>
        <translation>Nur eine DTD kann %1 ergänzen, daher muss eine Instanz ohne sie ihre Namensräume selbst deklarieren</translation>
    </message>
    <message>
        <source>XSD cannot declare %1. The validator now reads it by its own rules, on any element</source>
        <translation>XSD kann %1 nicht deklarieren. Der Validator liest es jetzt an jedem Element nach seinen eigenen Regeln</translation>
    </message>
    <message>
        <source>An instance in no namespace must now be put in the namespace %1</source>
        <translation>Eine Instanz ohne Namensraum muss jetzt in den Namensraum %1 gesetzt werden</translation>
    </message>
    <message>
        <source>An instance must now bind &apos;xsi&apos; to %1, and write &apos;xsi:nil&apos; for &apos;xsi:null&apos;</source>
        <translation>Eine Instanz muss &apos;xsi&apos; jetzt an %1 binden und &apos;xsi:nil&apos; statt &apos;xsi:null&apos; schreiben</translation>
    </message>
    <message>
        <source>An instance can no longer name the schema&apos;s file as its default namespace</source>
        <translation>Eine Instanz kann die Datei des Schemas nicht mehr als ihren Standardnamensraum angeben</translation>
    </message>
    <message>
        <source>The result lacks %1</source>
        <translation>Im Ergebnis fehlt %1</translation>
    </message>
    <message>
        <source>The schema declares no element that a document could use, so neither does the result</source>
        <translation>Das Schema deklariert kein Element, das ein Dokument verwenden könnte, also auch das Ergebnis nicht</translation>
    </message>
    <message>
        <source>Another document has the id %1 too, so this one becomes %2</source>
        <translation>Ein anderes Dokument hat ebenfalls die ID %1, daher wird diese zu %2</translation>
    </message>
    <message>
        <source>This document (%1) becomes XSD, without its entities and the rules that XSD lacks</source>
        <translation>Dieses Dokument (%1) wird zu XSD, ohne seine Entitäten und die Regeln, die XSD fehlen</translation>
    </message>
    <message>
        <source>%1 was not read, so it is not flattened. Its location is kept as it is written</source>
        <translation>%1 wurde nicht gelesen und wird daher nicht zusammengeführt. Die Ortsangabe bleibt, wie sie geschrieben ist</translation>
    </message>
    <message>
        <source>This %1 is merged into another document, so its attribute %2 is left out</source>
        <translation>Dieses %1 geht in einem anderen Dokument auf, daher wird sein Attribut %2 weggelassen</translation>
    </message>
    <message>
        <source>The conditions were decided for XSD %1, so under XSD %2 the result differs from the original. Flatten it once for each version</source>
        <translation>Die Bedingungen wurden für XSD %1 entschieden, daher weicht das Ergebnis unter XSD %2 vom Original ab. Führen Sie es für jede Version einmal zusammen</translation>
    </message>
    <message>
        <source>In the result, %1 is not the same as in the original</source>
        <translation>Im Ergebnis weicht %1 vom Original ab</translation>
    </message>
    <message>
        <source>The content model of %1 would be ambiguous, so some of its children may now come in any order and number</source>
        <translation>Das Inhaltsmodell von %1 wäre mehrdeutig, daher dürfen einige seiner Kindelemente jetzt in beliebiger Reihenfolge und Anzahl stehen</translation>
    </message>
    <message>
        <source>The result would have an error: %1</source>
        <translation>Das Ergebnis hätte einen Fehler: %1</translation>
    </message>
    <message>
        <source>Other programs may refuse the result: %1</source>
        <translation>Andere Programme könnten das Ergebnis ablehnen: %1</translation>
    </message>
    <message>
        <source>The result would refuse this instance: %1</source>
        <translation>Das Ergebnis würde diese Instanz ablehnen: %1</translation>
    </message>
    <message>
        <source>No value was found that meets all the facets of %1</source>
        <translation>Es wurde kein Wert gefunden, der alle Facetten von %1 erfüllt</translation>
    </message>
    <message>
        <source>The required content of %1 is nested too deeply</source>
        <translation>Der erforderliche Inhalt von %1 ist zu tief verschachtelt</translation>
    </message>
    <message>
        <source>A sample of %1 needs more elements than the limit of %2</source>
        <translation>Ein Beispiel für %1 braucht mehr Elemente, als die Grenze von %2 erlaubt</translation>
    </message>
    <message>
        <source>Not every ID can stay one, so %1 need no longer refer to an ID</source>
        <translation>Nicht jede ID kann eine bleiben, daher muss %1 nicht mehr auf eine ID verweisen</translation>
    </message>
    <message>
        <source>%1 is no longer an ID</source>
        <translation>%1 ist keine ID mehr</translation>
    </message>
    <message>
        <source>An element can now have the content of %1, which is abstract</source>
        <translation>Ein Element kann jetzt diesen abstrakten Inhalt haben: %1</translation>
    </message>
    <message>
        <source>Written out, the content models have too many particles</source>
        <translation>Ausgeschrieben haben die Inhaltsmodelle zu viele Partikel</translation>
    </message>
    <message>
        <source>No element can stand here, so this is left out and no longer required</source>
        <translation>Hier kann kein Element stehen, daher wird dies weggelassen und nicht mehr verlangt</translation>
    </message>
    <message>
        <source>The value of %1 must now be spelt as it is in the schema</source>
        <translation>Der Wert von %1 muss jetzt so geschrieben werden wie im Schema</translation>
    </message>
    <message>
        <source>No element was validated: the schema declares neither %1 nor any element within it</source>
        <translation>Kein Element wurde validiert: Das Schema deklariert weder %1 noch ein Element darin</translation>
    </message>
    <message>
        <source>The DTD wants %1 written %2</source>
        <translation>Die DTD verlangt für %1 die Schreibweise %2</translation>
    </message>
    <message>
        <source>%1 must be written with the same prefix as in the DTD</source>
        <translation>%1 muss mit demselben Präfix wie in der DTD geschrieben werden</translation>
    </message>
    <message>
        <source>%1 must have no prefix: the DTD wants it written %2</source>
        <translation>%1 darf kein Präfix haben: Die DTD verlangt die Schreibweise %2</translation>
    </message>
    <message>
        <source>%1 must be in the namespace of the prefix %2: the DTD wants it written %3</source>
        <translation>%1 muss im Namensraum des Präfixes %2 liegen: Die DTD verlangt die Schreibweise %3</translation>
    </message>
    <message>
        <source>%1 cannot be in the equivalence class of %2: %3</source>
        <translation>%1 kann nicht in der Äquivalenzklasse von %2 sein: %3</translation>
    </message>
    <message>
        <source>element %1 is %2 here, but not in the base</source>
        <translation>Element %1 ist hier %2, in der Basis aber nicht</translation>
    </message>
    <message>
        <source>element %1 is %2 in the base, but not here</source>
        <translation>Element %1 ist in der Basis %2, hier aber nicht</translation>
    </message>
    <message>
        <source>the assertion %1 of %2</source>
        <translation>die Zusicherung %1 von %2</translation>
    </message>
    <message>
        <source>May mean something else: %1, since it reads %2</source>
        <translation>Bedeutet vielleicht etwas anderes: %1, denn sie liest %2</translation>
    </message>
    <message>
        <source>Removed: %1</source>
        <translation>Entfernt: %1</translation>
    </message>
    <message>
        <source>%1, in place of %2</source>
        <translation>%1, anstelle von %2</translation>
    </message>
    <message>
        <source>Changed: %1</source>
        <translation>Geändert: %1</translation>
    </message>
    <message>
        <source>the attribute wildcard of %1</source>
        <translation>der Attributplatzhalter von %1</translation>
    </message>
    <message>
        <source>No longer allowed: some attributes, since %1</source>
        <translation>Nicht mehr erlaubt: manche Attribute, denn %1</translation>
    </message>
    <message>
        <source>Now left to a wildcard: %1</source>
        <translation>Jetzt einem Platzhalter überlassen: %1</translation>
    </message>
    <message>
        <source>%1 (from %2 to %3)</source>
        <translation>%1 (von %2 zu %3)</translation>
    </message>
    <message>
        <source>the element wildcard of %1</source>
        <translation>der Elementplatzhalter von %1</translation>
    </message>
    <message>
        <source>No longer allowed as often: %1</source>
        <translation>Nicht mehr so oft erlaubt: %1</translation>
    </message>
    <message>
        <source>No longer allowed in the same place: %1, since %2</source>
        <translation>Nicht mehr an derselben Stelle erlaubt: %1, denn %2</translation>
    </message>
    <message>
        <source>Now required, or required more often: %1</source>
        <translation>Jetzt erforderlich oder öfter erforderlich: %1</translation>
    </message>
    <message>
        <source>Now required in another place: %1, since %2</source>
        <translation>Jetzt an anderer Stelle erforderlich: %1, denn %2</translation>
    </message>
    <message>
        <source>No longer allowed: some sequences of children, since %1</source>
        <translation>Nicht mehr erlaubt: manche Folgen von Kindelementen, denn %1</translation>
    </message>
    <message>
        <source>Other bounds: %1</source>
        <translation>Andere Häufigkeit: %1</translation>
    </message>
    <message>
        <source>Too many states to compare: %1</source>
        <translation>Zu viele Zustände für einen Vergleich: %1</translation>
    </message>
    <message>
        <source>Still allows all that it did: %1</source>
        <translation>Erlaubt alles wie zuvor: %1</translation>
    </message>
    <message>
        <source>No longer abstract: %1</source>
        <translation>Nicht mehr abstrakt: %1</translation>
    </message>
    <message>
        <source>a default</source>
        <translation>eine Vorgabe</translation>
    </message>
    <message>
        <source>the alternatives of %1</source>
        <translation>die Liste der Alternativen von %1</translation>
    </message>
    <message>
        <source>Now allowed: text in %1</source>
        <translation>Jetzt erlaubt: Text in %1</translation>
    </message>
    <message>
        <source>a union of %1</source>
        <translation>eine Vereinigung von %1</translation>
    </message>
    <message>
        <source>%1 (no element has this type)</source>
        <translation>%1 (kein Element hat diesen Typ)</translation>
    </message>
    <message>
        <source>%1 (undecided only for documents with a needless xsi:type)</source>
        <translation>%1 (unentschieden nur für Dokumente mit unnötigem xsi:type)</translation>
    </message>
    <message>
        <source>%1 (a witness would need more than %2 elements)</source>
        <translation>%1 (ein Gegenbeispiel bräuchte mehr als %2 Elemente)</translation>
    </message>
    <message>
        <source>Now a reference: %1</source>
        <translation>Jetzt ein Verweis: %1</translation>
    </message>
    <message>
        <source>Now an ID, which must be unique: %1</source>
        <translation>Jetzt eine ID, die eindeutig sein muss: %1</translation>
    </message>
    <message>
        <source>No longer an ID that references can point to: %1</source>
        <translation>Keine ID mehr, auf die Verweise zeigen können: %1</translation>
    </message>
    <message>
        <source>%1 (now %2)</source>
        <translation>%1 (jetzt %2)</translation>
    </message>
    <message>
        <source>element %1 in %2</source>
        <translation>Element %1 in %2</translation>
    </message>
    <message>
        <source>%1 went from %2 to %3</source>
        <translation>%1 wurde von %2 zu %3 geändert</translation>
    </message>
    <message>
        <source>the fixed value %1</source>
        <translation>Festwert %1</translation>
    </message>
    <message>
        <source>the default %1</source>
        <translation>Vorgabewert %1</translation>
    </message>
    <message>
        <source>the preset value of %1</source>
        <translation>der voreingestellte Wert von %1</translation>
    </message>
    <message>
        <source>Now fixed to %1, in place of %2: %3</source>
        <translation>Jetzt auf %1 festgelegt, anstelle von %2: %3</translation>
    </message>
    <message>
        <source>May no longer be empty, since %1</source>
        <translation>Darf nicht mehr leer sein, denn %1</translation>
    </message>
    <message>
        <source>the %1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 von %2 zu %3</translation>
    </message>
    <message>
        <source>No longer allowed: the value %1, since %2</source>
        <translation>Nicht mehr erlaubt: der Wert %1, denn %2</translation>
    </message>
    <message>
        <source>Now allowed: the value %1 for %2</source>
        <translation>Jetzt erlaubt: der Wert %1 für %2</translation>
    </message>
    <message>
        <source>Blocks fewer derived types: %1</source>
        <translation>Sperrt weniger abgeleitete Typen: %1</translation>
    </message>
    <message>
        <source>No longer a choice for xsi:type: %1, since %2 now has %3</source>
        <translation>Nicht mehr mit xsi:type wählbar: %1, denn %2 hat jetzt %3</translation>
    </message>
    <message>
        <source>Now a choice for xsi:type: %1</source>
        <translation>Jetzt mit xsi:type wählbar: %1</translation>
    </message>
    <message>
        <source>In %1, %2 cannot both name a type and define one</source>
        <translation>%1: %2 kann nicht zugleich einen Typ nennen und einen definieren</translation>
    </message>
    <message>
        <source>In %1, an element cannot be declared with the abstract type %2</source>
        <translation>%1: Ein Element kann nicht mit dem abstrakten Typ %2 deklariert werden</translation>
    </message>
    <message>
        <source>In XSD, a local element cannot be abstract</source>
        <translation>In XSD kann ein lokales Element nicht abstrakt sein</translation>
    </message>
    <message>
        <source>In XSD, a reference cannot change the element %1, so its declaration holds as it is</source>
        <translation>In XSD kann eine Referenz das Element %1 nicht ändern, daher gilt seine Deklaration unverändert</translation>
    </message>
    <message>
        <source>In XSD, &apos;##other&apos; no longer admits names in no namespace</source>
        <translation>In XSD lässt &apos;##other&apos; keine Namen ohne Namensraum mehr zu</translation>
    </message>
    <message>
        <source>The attribute wildcard of %1 cannot be carried over to this restriction</source>
        <translation>Der Attributplatzhalter von %1 lässt sich nicht in diese Einschränkung übernehmen</translation>
    </message>
    <message>
        <source>The constraint %1 is left out, because XSD allows only simple paths in it and in its key</source>
        <translation>Die Bedingung %1 entfällt, weil XSD in ihr und in ihrem Schlüssel nur einfache Pfade erlaubt</translation>
    </message>
    <message>
        <source>An empty target namespace is read as none</source>
        <translation>Ein leerer Zielnamensraum wird als keiner gelesen</translation>
    </message>
    <message>
        <source>In %1, %2 has no effect here</source>
        <translation>%1: %2 hat hier keine Wirkung</translation>
    </message>
    <message>
        <source>By %1, %2 is in the default namespace, which has no such name. It is read as tools of the time did</source>
        <translation>%1: %2 liegt im Standardnamensraum, der keinen solchen Namen hat. Es wird gelesen wie von den Werkzeugen jener Zeit</translation>
    </message>
    <message>
        <source>In %1, there is no type %2. It is read as in XSD</source>
        <translation>%1: Es gibt keinen Typ %2. Er wird wie in XSD gelesen</translation>
    </message>
    <message>
        <source>In %1, an &apos;all&apos; group must occur exactly once</source>
        <translation>%1: Eine &apos;all&apos;-Gruppe muss genau einmal vorkommen</translation>
    </message>
    <message>
        <source>In %1, a member of an &apos;all&apos; group can occur at most once</source>
        <translation>%1: Ein Mitglied einer &apos;all&apos;-Gruppe kann höchstens einmal vorkommen</translation>
    </message>
    <message>
        <source>a complex type can only extend a simple type</source>
        <translation>Ein komplexer Typ kann einen einfachen Typ nur erweitern</translation>
    </message>
    <message>
        <source>a complex type whose content is text cannot be extended</source>
        <translation>Ein komplexer Typ, dessen Inhalt Text ist, kann nicht erweitert werden</translation>
    </message>
    <message>
        <source>a restriction of a complex type whose content is text cannot declare attributes</source>
        <translation>Eine Einschränkung eines komplexen Typs, dessen Inhalt Text ist, kann keine Attribute deklarieren</translation>
    </message>
    <message>
        <source>this type cannot be empty, because it keeps the content of its base</source>
        <translation>Dieser Typ kann nicht leer sein, weil er den Inhalt seiner Basis behält</translation>
    </message>
    <message>
        <source>A type that has %1 can say nothing about its base, content or attributes beside it</source>
        <translation>Ein Typ mit %1 kann daneben nichts über seine Basis, seinen Inhalt oder seine Attribute sagen</translation>
    </message>
    <message>
        <source>a type with a &apos;base&apos; needs &apos;derivedBy&apos;</source>
        <translation>Ein Typ mit &apos;base&apos; braucht &apos;derivedBy&apos;</translation>
    </message>
    <message>
        <source>facets can stand only in a restriction of a complex type whose content is text</source>
        <translation>Facetten können nur in einer Einschränkung eines komplexen Typs stehen, dessen Inhalt Text ist</translation>
    </message>
    <message>
        <source>a type whose content is text cannot have child elements</source>
        <translation>Ein Typ, dessen Inhalt Text ist, kann keine Kindelemente haben</translation>
    </message>
    <message>
        <source>In %1, %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The encoding must be &apos;hex&apos; or &apos;base64&apos;</source>
        <translation>Die Kodierung muss &apos;hex&apos; oder &apos;base64&apos; sein</translation>
    </message>
    <message>
        <source>The facet &apos;encoding&apos; is checked only where the base is &apos;binary&apos; itself</source>
        <translation>Die Facette &apos;encoding&apos; wird nur geprüft, wo die Basis &apos;binary&apos; selbst ist</translation>
    </message>
    <message>
        <source>An ID can have no default or fixed value here, so that is left out</source>
        <translation>Eine ID kann hier keinen Standardwert und keinen festen Wert haben, daher entfällt er</translation>
    </message>
    <message>
        <source>XSD accepts any spelling of the fixed value %1, where the draft asks for that very string</source>
        <translation>XSD akzeptiert jede Schreibweise des festen Werts %1, während der Entwurf genau diese Zeichenkette verlangt</translation>
    </message>
    <message>
        <source>In %1, %2 needs at least two members</source>
        <translation>%1: %2 braucht mindestens zwei Mitglieder</translation>
    </message>
    <message>
        <source>%1 declares a namespace, so this declaration of it is not checked</source>
        <translation>%1 deklariert einen Namensraum, daher wird diese Deklaration davon nicht geprüft</translation>
    </message>
    <message>
        <source>All of %1 is included, whatever is chosen here</source>
        <translation>%1 wird ganz eingebunden, gleich was hier gewählt ist</translation>
    </message>
    <message>
        <source>An element type that refers to an archetype cannot add to it: use &apos;refines&apos;</source>
        <translation>Ein Elementtyp, der auf einen Archetyp verweist, kann ihm nichts hinzufügen: Verwenden Sie &apos;refines&apos;</translation>
    </message>
    <message>
        <source>The group %1 has no attribute %2</source>
        <translation>Die Gruppe %1 hat kein Attribut %2</translation>
    </message>
    <message>
        <source>&apos;#all&apos; or a list of %1</source>
        <translation>&apos;#all&apos; oder eine Liste aus %1</translation>
    </message>
    <message>
        <source>a name without a colon</source>
        <translation>ein Name ohne Doppelpunkt</translation>
    </message>
    <message>
        <source>a whole number from 0</source>
        <translation>eine ganze Zahl ab 0</translation>
    </message>
    <message>
        <source>In %1, %2 needs the attribute %3</source>
        <translation>%1: %2 braucht das Attribut %3</translation>
    </message>
    <message>
        <source>In %1, %2 needs a child: %3</source>
        <translation>%1: %2 braucht ein Kindelement: %3</translation>
    </message>
    <message>
        <source>In %1, %2 must be %3</source>
        <translation>%1: %2 muss %3 sein</translation>
    </message>
    <message>
        <source>In %1, %2 cannot hold text</source>
        <translation>%1: %2 kann keinen Text enthalten</translation>
    </message>
    <message>
        <source>%1 is not in the namespace of %2</source>
        <translation>%1 liegt nicht im Namensraum der Sprache (%2)</translation>
    </message>
    <message>
        <source>In %1, %2 cannot hold %3 as well as the %4 before it</source>
        <translation>%1: %2 kann %3 nicht zusätzlich zum vorangehenden %4 enthalten</translation>
    </message>
    <message>
        <source>In %1, %2 cannot stand in %3. It is read as in another version of XML Schema</source>
        <translation>%1: %2 kann nicht in %3 stehen. Es wird wie in einer anderen Version von XML Schema gelesen</translation>
    </message>
    <message>
        <source>In XSchema, the global attribute %1 can be defined only once</source>
        <translation>In XSchema kann das globale Attribut %1 nur einmal definiert werden</translation>
    </message>
    <message>
        <source>An XSchema must begin with an XML declaration</source>
        <translation>Ein XSchema muss mit einer XML-Deklaration beginnen</translation>
    </message>
    <message>
        <source>The attribute wildcard of an extension must allow all that the one in %1 does</source>
        <translation>Der Attributplatzhalter einer Erweiterung muss alles erlauben, was der in %1 erlaubt</translation>
    </message>
    <message>
        <source>Through %1, the element %2 would be in its own equivalence class</source>
        <translation>Über %1 wäre das Element %2 in seiner eigenen Äquivalenzklasse</translation>
    </message>
    <message>
        <source>The path is nested too deeply</source>
        <translation>Der Pfad ist zu tief verschachtelt</translation>
    </message>
    <message>
        <source>The path is not valid XPath: %1</source>
        <translation>Der Pfad ist kein gültiges XPath: %1</translation>
    </message>
    <message>
        <source>Together the attribute wildcards here allow %1, which %2 cannot express</source>
        <translation>Was die Attributplatzhalter hier zusammen erlauben (%1), lässt sich in dieser Sprache (%2) nicht ausdrücken</translation>
    </message>
    <message>
        <source>In XSchema, only spaces can separate the names in a value</source>
        <translation>In XSchema können nur Leerzeichen die Namen in einem Wert trennen</translation>
    </message>
    <message>
        <source>%1 is declared %2, so it cannot hold even a comment or a reference</source>
        <translation>%1 ist als %2 deklariert und kann daher nicht einmal einen Kommentar oder eine Referenz enthalten</translation>
    </message>
    <message>
        <source>Element %1 cannot have %2: its declaration does not say %3=&quot;true&quot;</source>
        <translation>Element %1 kann %2 nicht haben: Seine Deklaration sagt nicht %3=&quot;true&quot;</translation>
    </message>
    <message>
        <source>Element %1 cannot be null: it has the fixed value %2</source>
        <translation>Element %1 kann nicht null sein: Es hat den festen Wert %2</translation>
    </message>
    <message>
        <source>The type %1 has no counterpart today, so the declared type is used</source>
        <translation>Der Typ %1 hat heute kein Gegenstück, daher wird der deklarierte Typ verwendet</translation>
    </message>
    <message>
        <source>Element %1 is declared %3, so it cannot be %2</source>
        <translation>Element %1 ist als %3 deklariert und kann daher nicht %2 sein</translation>
    </message>
    <message>
        <source>Element %1 is null, so it must be empty, but it contains %2</source>
        <translation>Element %1 ist null und muss daher leer sein, enthält aber %2</translation>
    </message>
    <message>
        <source>The selector %1 may select only elements within %2</source>
        <translation>Der Selektor %1 darf nur Elemente innerhalb von %2 auswählen</translation>
    </message>
    <message>
        <source>The path %1 fails here: %2</source>
        <translation>Der Pfad %1 schlägt hier fehl: %2</translation>
    </message>
</context>
<context>
    <name>studio::AnalysisScheduler</name>
    <message>
        <source>Loading and validating</source>
        <translation>Laden und Validieren</translation>
    </message>
</context>
<context>
    <name>studio::BindingChooser</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>You chose this schema.</source>
        <translation>Sie haben dieses Schema gewählt.</translation>
    </message>
    <message>
        <source>This schema was named on the command line.</source>
        <translation>Dieses Schema wurde auf der Befehlszeile genannt.</translation>
    </message>
    <message>
        <source>The project names this schema.</source>
        <translation>Das Projekt nennt dieses Schema.</translation>
    </message>
    <message>
        <source>The document names this schema itself.</source>
        <translation>Das Dokument nennt dieses Schema selbst.</translation>
    </message>
    <message>
        <source>This open schema declares the document&apos;s root element.</source>
        <translation>Dieses offene Schema deklariert das Wurzelelement des Dokuments.</translation>
    </message>
    <message>
        <source>This file is checked as part of:</source>
        <translation>Diese Datei wird geprüft als Teil von:</translation>
    </message>
    <message>
        <source>Without a schema, only well-formedness is checked.</source>
        <translation>Ohne Schema wird nur die Wohlgeformtheit geprüft.</translation>
    </message>
    <message>
        <source>Validate &amp;Against</source>
        <translation>Validieren &amp;gegen</translation>
    </message>
    <message>
        <source>&amp;Choose a File…</source>
        <translation>&amp;Datei wählen…</translation>
    </message>
    <message>
        <source>XSD &amp;Version</source>
        <translation>XSD-&amp;Version</translation>
    </message>
    <message>
        <source>&amp;Automatic: 1.0, Unless the Schema Needs 1.1</source>
        <translation>&amp;Automatisch: 1.0, außer das Schema braucht 1.1</translation>
    </message>
    <message>
        <source>XSD 1.&amp;0</source>
        <translation>XSD 1.&amp;0</translation>
    </message>
    <message>
        <source>XSD 1.&amp;1</source>
        <translation>XSD 1.&amp;1</translation>
    </message>
    <message>
        <source>The version of XML Schema in force</source>
        <translation>Die geltende Version von XML Schema</translation>
    </message>
    <message>
        <source>Go to an XML document to choose its schema</source>
        <translation>Wechseln Sie zu einem XML-Dokument, um sein Schema zu wählen</translation>
    </message>
    <message>
        <source>&amp;Automatic: the Document&apos;s Own Hints, or an Open Schema</source>
        <translation>&amp;Automatisch: die Hinweise des Dokuments oder ein offenes Schema</translation>
    </message>
    <message>
        <source>Start from the &amp;Root Element&apos;s Name</source>
        <translation>Beim Namen des &amp;Wurzelelements beginnen</translation>
    </message>
    <message>
        <source>Select an Element or a Type to Start from It</source>
        <translation>Wählen Sie ein Element oder einen Typ, um dort zu beginnen</translation>
    </message>
    <message>
        <source>&amp;Start from %1</source>
        <translation>&amp;Bei %1 beginnen</translation>
    </message>
    <message>
        <source>Choose a Schema</source>
        <translation>Schema wählen</translation>
    </message>
    <message>
        <source>XML Schemas (*.xsd);;All files (*)</source>
        <translation>XML-Schemas (*.xsd);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Schema</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>No schema: choose one</source>
        <translation>Kein Schema: Wählen Sie eines</translation>
    </message>
    <message>
        <source>Schema: %1</source>
        <translation>Schema: %1</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, ab %2</translation>
    </message>
    <message>
        <source>Read as %1</source>
        <translation>Gelesen als %1</translation>
    </message>
    <message>
        <source>XSD (auto)</source>
        <translation>XSD (automatisch)</translation>
    </message>
    <message>
        <source>XSD 1.1</source>
        <translation>XSD 1.1</translation>
    </message>
    <message>
        <source>XSD 1.0</source>
        <translation>XSD 1.0</translation>
    </message>
    <message>
        <source>%1 (auto)</source>
        <translation>%1 (automatisch)</translation>
    </message>
    <message>
        <source>A catalog gives this schema for the namespace of the root element.</source>
        <translation>Ein Katalog nennt dieses Schema für den Namensraum des Wurzelelements.</translation>
    </message>
</context>
<context>
    <name>studio::CommandQueue</name>
    <message>
        <source>You moved on while the last command was waiting for the check, so it was not carried out.</source>
        <translation>Sie haben die Stelle gewechselt, während der letzte Befehl auf die Prüfung wartete. Er wurde daher nicht ausgeführt.</translation>
    </message>
    <message>
        <source>The commands that were waiting for that task were not carried out.</source>
        <translation>Die Befehle, die auf diese Aufgabe warteten, wurden nicht ausgeführt.</translation>
    </message>
</context>
<context>
    <name>studio::Commands</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>&amp;Entwurf</translation>
    </message>
    <message>
        <source>&amp;Refactor</source>
        <translation>&amp;Umbauen</translation>
    </message>
    <message>
        <source>&amp;Schema</source>
        <translation>&amp;Schema</translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation>&amp;Projekt</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>studio::ComparisonDialog</name>
    <message>
        <source>Changes Between the Schemas</source>
        <translation>Änderungen zwischen den Schemas</translation>
    </message>
    <message>
        <source>Breaking: some documents that were valid are no longer.</source>
        <translation>Inkompatibel: Manche Dokumente, die gültig waren, sind es nicht mehr.</translation>
    </message>
    <message>
        <source>Undecided: no broken document was found, but there may be one.</source>
        <translation>Unentschieden: Es wurde kein betroffenes Dokument gefunden, aber es kann eines geben.</translation>
    </message>
    <message>
        <source>Compatible: documents that were valid still are.</source>
        <translation>Kompatibel: Dokumente, die gültig waren, sind es weiterhin.</translation>
    </message>
    <message>
        <source>Open the &amp;Witness</source>
        <translation>&amp;Gegenbeispiel öffnen</translation>
    </message>
    <message>
        <source>Breaking (%1)</source>
        <translation>Inkompatibel (%1)</translation>
    </message>
    <message>
        <source>Undecided (%1)</source>
        <translation>Unentschieden (%1)</translation>
    </message>
    <message>
        <source>Breaking only with xsi:type (%1)</source>
        <translation>Nur mit xsi:type inkompatibel (%1)</translation>
    </message>
    <message>
        <source>Harmless (%1)</source>
        <translation>Harmlos (%1)</translation>
    </message>
    <message>
        <source>Old: %1, line %2</source>
        <translation>Alt: %1, Zeile %2</translation>
    </message>
    <message>
        <source>New: %1, line %2</source>
        <translation>Neu: %1, Zeile %2</translation>
    </message>
    <message>
        <source>No witness</source>
        <translation>Kein Gegenbeispiel</translation>
    </message>
    <message>
        <source>Valid before, and not now</source>
        <translation>Vorher gültig, jetzt nicht mehr</translation>
    </message>
    <message>
        <source>Paths not shown: %1 or more</source>
        <translation>Nicht gezeigte Pfade: %1 oder mehr</translation>
    </message>
    <message>
        <source>Paths not shown: %1</source>
        <translation>Nicht gezeigte Pfade: %1</translation>
    </message>
    <message>
        <source>It shows in no document</source>
        <translation>Kommt in keinem Dokument vor</translation>
    </message>
    <message>
        <source>Where it shows</source>
        <translation>Wo es vorkommt</translation>
    </message>
</context>
<context>
    <name>studio::CompletionController</name>
    <message>
        <source>Comp&amp;lete</source>
        <translation>&amp;Vervollständigen</translation>
    </message>
    <message>
        <source>Finding completions</source>
        <translation>Vervollständigungen werden gesucht</translation>
    </message>
</context>
<context>
    <name>studio::CompletionList</name>
    <message>
        <source>Completions</source>
        <translation>Vorschläge</translation>
    </message>
</context>
<context>
    <name>studio::ContentPanel</name>
    <message>
        <source>Children that %1 accepts, tried on its base %2</source>
        <translation>Kinder, die %1 akzeptiert, erprobt an der Basis %2</translation>
    </message>
    <message>
        <source>The example of the problem in %1</source>
        <translation>Das Beispiel zum Problem in %1</translation>
    </message>
    <message>
        <source>Select a complex type, or put the caret on an element that has children.</source>
        <translation>Wählen Sie einen komplexen Typ, oder setzen Sie den Cursor auf ein Element mit Kindern.</translation>
    </message>
    <message>
        <source>The schema gives no content model to this element, or to any around it.</source>
        <translation>Das Schema gibt weder diesem noch einem umgebenden Element ein Inhaltsmodell.</translation>
    </message>
    <message>
        <source>%1 : %2</source>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>Preparing the content model</source>
        <translation>Das Inhaltsmodell wird vorbereitet</translation>
    </message>
</context>
<context>
    <name>studio::CrashRecovery</name>
    <message>
        <source>Unsaved edits would not survive a crash: %1</source>
        <translation>Ungespeicherte Änderungen würden einen Absturz nicht überstehen: %1</translation>
    </message>
    <message>
        <source>The unsaved edits in &apos;%1&apos; are damaged or from a newer version. They are not used or changed.</source>
        <translation>Die ungespeicherten Änderungen in &apos;%1&apos; sind beschädigt oder aus einer neueren Version. Sie werden weder verwendet noch geändert.</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>XSD Studio ended unexpectedly, and has kept your unsaved edits to:

%1</source>
        <translation>XSD Studio wurde unerwartet beendet und hat Ihre ungespeicherten Änderungen aufbewahrt:

%1</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>Beim &amp;nächsten Mal fragen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may have changed on disk since you made these edits. Undo shows what it holds now.</source>
        <translation>„%1“ wurde seit diesen Änderungen womöglich auf dem Datenträger geändert. „Rückgängig“ zeigt den jetzigen Inhalt.</translation>
    </message>
</context>
<context>
    <name>studio::DebuggerController</name>
    <message>
        <source>Content Model</source>
        <translation>Inhaltsmodell</translation>
    </message>
    <message>
        <source>Content Model Debu&amp;gger</source>
        <translation>Debu&amp;gger für Inhaltsmodelle</translation>
    </message>
    <message>
        <source>&amp;Playground for Models and Patterns</source>
        <translation>S&amp;pielwiese für Modelle und Muster</translation>
    </message>
</context>
<context>
    <name>studio::DesignCommands</name>
    <message>
        <source>The test, such as @min le @max</source>
        <translation>Der Test, etwa @min le @max</translation>
    </message>
    <message>
        <source>The group to use</source>
        <translation>Die zu verwendende Gruppe</translation>
    </message>
    <message>
        <source>The name</source>
        <translation>Der Name</translation>
    </message>
    <message>
        <source>Cannot open &apos;%1&apos;. %2.</source>
        <translation>&apos;%1&apos; lässt sich nicht öffnen. %2.</translation>
    </message>
    <message>
        <source>Add &amp;Inside</source>
        <translation>&amp;Innen hinzufügen</translation>
    </message>
    <message>
        <source>Add &amp;After</source>
        <translation>D&amp;anach hinzufügen</translation>
    </message>
    <message>
        <source>&amp;New Top-Level</source>
        <translation>&amp;Neu auf oberster Ebene</translation>
    </message>
    <message>
        <source>&amp;Element…</source>
        <translation>&amp;Element…</translation>
    </message>
    <message>
        <source>&amp;Complex Type…</source>
        <translation>&amp;Komplexer Typ…</translation>
    </message>
    <message>
        <source>&amp;Simple Type…</source>
        <translation>Ein&amp;facher Typ…</translation>
    </message>
    <message>
        <source>&amp;Attribute…</source>
        <translation>&amp;Attribut…</translation>
    </message>
    <message>
        <source>&amp;Group…</source>
        <translation>&amp;Gruppe…</translation>
    </message>
    <message>
        <source>A&amp;ttribute Group…</source>
        <translation>A&amp;ttributgruppe…</translation>
    </message>
    <message>
        <source>&amp;Sequence</source>
        <translation>&amp;Sequenz</translation>
    </message>
    <message>
        <source>&amp;Choice</source>
        <translation>Aus&amp;wahl</translation>
    </message>
    <message>
        <source>A&amp;ll, in Any Order</source>
        <translation>A&amp;lle, in beliebiger Reihenfolge</translation>
    </message>
    <message>
        <source>An&amp;y Element</source>
        <translation>&amp;Beliebiges Element</translation>
    </message>
    <message>
        <source>A&amp;ny Attribute</source>
        <translation>Beliebiges Attrib&amp;ut</translation>
    </message>
    <message>
        <source>&amp;Key…</source>
        <translation>S&amp;chlüssel…</translation>
    </message>
    <message>
        <source>Key &amp;Reference…</source>
        <translation>Schlüssel&amp;verweis…</translation>
    </message>
    <message>
        <source>&amp;Unique Values…</source>
        <translation>Ein&amp;deutige Werte…</translation>
    </message>
    <message>
        <source>Assert&amp;ion…</source>
        <translation>&amp;Zusicherung…</translation>
    </message>
    <message>
        <source>Add a Child &amp;Element…</source>
        <translation>Kind&amp;element hinzufügen…</translation>
    </message>
    <message>
        <source>Add the Ne&amp;xt Element…</source>
        <translation>Näc&amp;hstes Element hinzufügen…</translation>
    </message>
    <message>
        <source>Add an Attri&amp;bute…</source>
        <translation>Attri&amp;but hinzufügen…</translation>
    </message>
    <message>
        <source>Include or I&amp;mport a File…</source>
        <translation>Datei einbinden oder i&amp;mportieren…</translation>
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
        <source>Cu&amp;t Component</source>
        <translation>Komponente au&amp;sschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy Component</source>
        <translation>Komponente &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste Component</source>
        <translation>Komponente ein&amp;fügen</translation>
    </message>
    <message>
        <source>&amp;Delete Component</source>
        <translation>Komponente &amp;löschen</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Edit P&amp;roperties</source>
        <translation>Eigenschaften bea&amp;rbeiten</translation>
    </message>
    <message>
        <source>Type it, and press Enter.</source>
        <translation>Tippen Sie es ein, und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>refer to it</source>
        <translation>darauf verweisen</translation>
    </message>
    <message>
        <source>Include or Import a Schema</source>
        <translation>Schema einbinden oder importieren</translation>
    </message>
    <message>
        <source>XML Schemas (*.xsd);;All files (*)</source>
        <translation>XML-Schemas (*.xsd);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Select a part of the schema first, in the diagram, in a tree or with the caret.</source>
        <translation>Wählen Sie zuerst einen Teil des Schemas: im Diagramm, in einem Baum oder mit dem Cursor.</translation>
    </message>
    <message>
        <source>Editing the schema</source>
        <translation>Das Schema wird geändert</translation>
    </message>
</context>
<context>
    <name>studio::DiagnosticMarks</name>
    <message>
        <source>Error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Und %n mehr.</numerusform>
            <numerusform>Und %n mehr.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>studio::DiagramCommands</name>
    <message>
        <source>Diagram</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>&amp;Diagram</source>
        <translation>&amp;Diagramm</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beides</translation>
    </message>
    <message>
        <source>&amp;Both</source>
        <translation>&amp;Beides</translation>
    </message>
    <message>
        <source>&amp;Kind of Diagram</source>
        <translation>&amp;Art des Diagramms</translation>
    </message>
</context>
<context>
    <name>studio::DiagramTools</name>
    <message>
        <source>Show in the &amp;Text</source>
        <translation>Im &amp;Text zeigen</translation>
    </message>
    <message>
        <source>&amp;Start the Diagram Here</source>
        <translation>Diagramm hier &amp;beginnen</translation>
    </message>
    <message>
        <source>Go to Its T&amp;ype</source>
        <translation>Zum T&amp;yp</translation>
    </message>
    <message>
        <source>Show What Its &amp;Derivation Changes</source>
        <translation>Zeigen, was die &amp;Ableitung ändert</translation>
    </message>
    <message>
        <source>&amp;Hide from the Graph</source>
        <translation>Im &amp;Graphen ausblenden</translation>
    </message>
    <message>
        <source>Open One More Level</source>
        <translation>Eine Ebene mehr öffnen</translation>
    </message>
    <message>
        <source>Close One Level</source>
        <translation>Eine Ebene schließen</translation>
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
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Actual Size</source>
        <translation>Originalgröße</translation>
    </message>
    <message>
        <source>Kind of diagram</source>
        <translation>Art des Diagramms</translation>
    </message>
    <message>
        <source>What to Show</source>
        <translation>Was gezeigt wird</translation>
    </message>
    <message>
        <source>The &amp;Whole Schema</source>
        <translation>Das &amp;ganze Schema</translation>
    </message>
    <message>
        <source>&amp;Documentation</source>
        <translation>&amp;Dokumentation</translation>
    </message>
    <message>
        <source>&amp;Built-in Types</source>
        <translation>&amp;Eingebaute Typen</translation>
    </message>
    <message>
        <source>&amp;Anonymous Types</source>
        <translation>&amp;Anonyme Typen</translation>
    </message>
    <message>
        <source>Overview &amp;Map</source>
        <translation>Übersichts&amp;karte</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>&amp;Export as SVG, PNG or PDF…</source>
        <translation>Als SVG, PNG oder PDF &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Copy as a Picture</source>
        <translation>Als Bild &amp;kopieren</translation>
    </message>
    <message>
        <source>Find (/)</source>
        <translation>Suchen (/)</translation>
    </message>
    <message>
        <source>Find in the diagram</source>
        <translation>Im Diagramm suchen</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Not in this diagram. Ctrl+K finds any component.</source>
        <translation>Nicht in diesem Diagramm. Strg+K findet jede Komponente.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Export the Diagram</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>SVG (*.svg);;PNG (*.png);;PDF (*.pdf)</source>
        <translation>SVG (*.svg);;PNG (*.png);;PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Export Failed</source>
        <translation>Export fehlgeschlagen</translation>
    </message>
    <message>
        <source>Cannot write &apos;%1&apos;. %2.</source>
        <translation>&apos;%1&apos; lässt sich nicht schreiben. %2.</translation>
    </message>
</context>
<context>
    <name>studio::DiagramView</name>
    <message>
        <source>Diagram</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Wird geladen…</translation>
    </message>
    <message>
        <source>This schema is empty. Click here and press E to add an element, or use the Design menu.</source>
        <translation>Dieses Schema ist leer. Klicken Sie hier und drücken Sie E, um ein Element hinzuzufügen, oder nutzen Sie das Menü Entwurf.</translation>
    </message>
    <message numerus="yes">
        <source>Laying out %Ln node(s)…</source>
        <translation>
            <numerusform>%Ln Knoten anordnen…</numerusform>
            <numerusform>%Ln Knoten anordnen…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>studio::DocumentManager</name>
    <message>
        <source>It is a binary file, not XML text</source>
        <translation>Es ist eine Binärdatei, kein XML-Text</translation>
    </message>
    <message>
        <source>Cannot open &apos;%1&apos;. %2.</source>
        <translation>&apos;%1&apos; lässt sich nicht öffnen. %2.</translation>
    </message>
    <message>
        <source>untitled-%1</source>
        <translation>unbenannt-%1</translation>
    </message>
    <message>
        <source>That file is open in another tab. Close it first, or choose another name</source>
        <translation>Diese Datei ist in einem anderen Tab offen. Schließen Sie ihn zuerst, oder wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>Cannot save &apos;%1&apos;. %2.</source>
        <translation>&apos;%1&apos; lässt sich nicht speichern. %2.</translation>
    </message>
</context>
<context>
    <name>studio::DocumentViews</name>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Text</translation>
    </message>
</context>
<context>
    <name>studio::DownloadCommands</name>
    <message>
        <source>Download &amp;Missing Schemas…</source>
        <translation>Fehlende Schemas &amp;herunterladen…</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not on this computer. Schema &gt; Download Missing Schemas can fetch it.</source>
        <translation>&apos;%1&apos; ist nicht auf diesem Rechner. Schema &gt; Fehlende Schemas herunterladen kann es holen.</translation>
    </message>
    <message>
        <source>No remote schema is missing.</source>
        <translation>Es fehlt kein entferntes Schema.</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>Download these, and the files beside them that they need?

%1</source>
        <translation>Diese und die benachbarten Dateien, die sie brauchen, herunterladen?

%1</translation>
    </message>
    <message>
        <source>&amp;Download</source>
        <translation>&amp;Herunterladen</translation>
    </message>
    <message>
        <source>Download Remote Schemas A&amp;gain…</source>
        <translation>Entfernte Schemas &amp;erneut herunterladen…</translation>
    </message>
    <message>
        <source>The downloaded copy of &apos;%1&apos; is damaged. Schema &gt; Download Remote Schemas Again can replace it.</source>
        <translation>Die heruntergeladene Kopie von „%1“ ist beschädigt. Schema &gt; Entfernte Schemas erneut herunterladen kann sie ersetzen.</translation>
    </message>
    <message>
        <source>Downloading</source>
        <translation>Wird heruntergeladen</translation>
    </message>
    <message>
        <source>The open documents use no downloaded schema.</source>
        <translation>Die offenen Dokumente verwenden kein heruntergeladenes Schema.</translation>
    </message>
    <message>
        <source>…and %1 more.</source>
        <translation>…und %1 weitere.</translation>
    </message>
</context>
<context>
    <name>studio::Downloader</name>
    <message>
        <source>There is not enough memory</source>
        <translation>Der Speicher reicht nicht aus</translation>
    </message>
    <message>
        <source>Downloading</source>
        <translation>Wird heruntergeladen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; was left out: one download takes at most %L2 files.</source>
        <translation>„%1“ wurde ausgelassen: Ein Download umfasst höchstens %L2 Dateien.</translation>
    </message>
    <message>
        <source>It is larger than %1 bytes</source>
        <translation>Es ist größer als %1 Bytes</translation>
    </message>
    <message>
        <source>The server did not answer in time</source>
        <translation>Der Server hat nicht rechtzeitig geantwortet</translation>
    </message>
    <message>
        <source>Cannot download &apos;%1&apos;. %2.</source>
        <translation>&apos;%1&apos; lässt sich nicht herunterladen. %2.</translation>
    </message>
    <message>
        <source>It was cancelled</source>
        <translation>Es wurde abgebrochen</translation>
    </message>
</context>
<context>
    <name>studio::EditApplier</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read-only, so nothing was changed.</source>
        <translation>&apos;%1&apos; ist schreibgeschützt, daher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has changed in the meantime, so nothing was done. Try again.</source>
        <translation>&apos;%1&apos; hat sich inzwischen geändert, daher wurde nichts getan. Versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>That change was to several files, and &apos;%1&apos; has been edited since. Undo there first.</source>
        <translation>Diese Änderung betraf mehrere Dateien, und &apos;%1&apos; wurde seither bearbeitet. Machen Sie das dort zuerst rückgängig.</translation>
    </message>
</context>
<context>
    <name>studio::Editor</name>
    <message>
        <source>Text editor</source>
        <translation>Texteditor</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
</context>
<context>
    <name>studio::EditorArea</name>
    <message>
        <source>Open a schema or an XML document (Ctrl+O), or drop files here.

Ctrl+N starts a new schema, and the File menu has an example.</source>
        <translation>Öffnen Sie ein Schema oder ein XML-Dokument (Strg+O), oder ziehen Sie Dateien hierher.

Strg+N beginnt ein neues Schema, und das Menü Datei hat ein Beispiel.</translation>
    </message>
    <message>
        <source>&amp;Move Tab to the Other Side</source>
        <translation>Tab auf die andere Seite &amp;verschieben</translation>
    </message>
    <message>
        <source>Split &amp;Left and Right</source>
        <translation>&amp;Links und rechts teilen</translation>
    </message>
    <message>
        <source>Next &amp;Tab</source>
        <translation>Nächster &amp;Tab</translation>
    </message>
    <message>
        <source>Previous T&amp;ab</source>
        <translation>Voriger T&amp;ab</translation>
    </message>
    <message>
        <source>&amp;Other Side of the Split</source>
        <translation>Andere &amp;Seite der Teilung</translation>
    </message>
</context>
<context>
    <name>studio::FileCommands</name>
    <message>
        <source>&amp;New Schema</source>
        <translation>&amp;Neues Schema</translation>
    </message>
    <message>
        <source>New XML &amp;Document</source>
        <translation>Neues XML-&amp;Dokument</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open the &amp;Example</source>
        <translation>B&amp;eispiel öffnen</translation>
    </message>
    <message>
        <source>Examples in Older &amp;Languages</source>
        <translation>Beispiele in älteren S&amp;prachen</translation>
    </message>
    <message>
        <source>DTD</source>
        <translation>DTD</translation>
    </message>
    <message>
        <source>XSchema, 1998</source>
        <translation>XSchema, 1998</translation>
    </message>
    <message>
        <source>Draft of May 1999</source>
        <translation>Entwurf vom Mai 1999</translation>
    </message>
    <message>
        <source>Draft of April 2000</source>
        <translation>Entwurf vom April 2000</translation>
    </message>
    <message>
        <source>Draft of October 2000</source>
        <translation>Entwurf vom Oktober 2000</translation>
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
        <source>Save A&amp;ll</source>
        <translation>A&amp;lle speichern</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>Close All &amp;Tabs</source>
        <translation>Alle &amp;Tabs schließen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; was not opened.</source>
        <translation>&apos;%1&apos; wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has very long lines, which are shown only around the caret. Edit &gt; Format breaks them up.</source>
        <translation>&apos;%1&apos; hat sehr lange Zeilen, die nur rund um die Schreibmarke gezeigt werden. Bearbeiten &gt; Formatieren bricht sie um.</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save the changes to &apos;%1&apos;?

If you do not, they will be lost.</source>
        <translation>Die Änderungen an &apos;%1&apos; speichern?

Andernfalls gehen sie verloren.</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t Save</source>
        <translation>&amp;Nicht speichern</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>File Changed</source>
        <translation>Datei geändert</translation>
    </message>
    <message>
        <source>Another program has changed &apos;%1&apos;. Overwrite its changes?

To keep both versions, cancel and use Save As.</source>
        <translation>Ein anderes Programm hat &apos;%1&apos; geändert. Dessen Änderungen überschreiben?

Um beide Fassungen zu behalten, brechen Sie ab und wählen Sie Speichern unter.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Über&amp;schreiben</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Schemas and XML documents (*.xsd *.xml *.dtd *.xsc *.xsdproj);;All files (*)</source>
        <translation>Schemas und XML-Dokumente (*.xsd *.xml *.dtd *.xsc *.xsdproj);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>%1 — %2</source>
        <translation>%1 — %2</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>Liste &amp;leeren</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no longer on disk. Save it again?

If you do not, this last copy will be lost.</source>
        <translation>„%1“ liegt nicht mehr auf dem Datenträger. Erneut speichern?

Andernfalls geht diese letzte Kopie verloren.</translation>
    </message>
</context>
<context>
    <name>studio::FileWatcher</name>
    <message>
        <source>&apos;%1&apos; has changed, but cannot be read again. %2.</source>
        <translation>&apos;%1&apos; hat sich geändert, lässt sich aber nicht neu lesen. %2.</translation>
    </message>
    <message>
        <source>File Changed</source>
        <translation>Datei geändert</translation>
    </message>
    <message>
        <source>Another program has changed &apos;%1&apos;, and you have unsaved edits to it.</source>
        <translation>Ein anderes Programm hat &apos;%1&apos; geändert, und Sie haben daran ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>&amp;Keep My Edits</source>
        <translation>Meine Änderungen &amp;behalten</translation>
    </message>
    <message>
        <source>&amp;Load the File</source>
        <translation>Datei &amp;laden</translation>
    </message>
    <message>
        <source>Another program has deleted or moved &apos;%1&apos;. Saving puts it back.</source>
        <translation>Ein anderes Programm hat „%1“ gelöscht oder verschoben. Speichern legt die Datei wieder an.</translation>
    </message>
</context>
<context>
    <name>studio::FindBar</name>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Aa</source>
        <translation>Aa</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Groß- und Kleinschreibung beachten</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>Whole words only</source>
        <translation>Nur ganze Wörter</translation>
    </message>
    <message>
        <source>Regular expression; $1 in the replacement is its first group</source>
        <translation>Regulärer Ausdruck; $1 in der Ersetzung ist seine erste Gruppe</translation>
    </message>
    <message>
        <source>%1, wrapped</source>
        <translation>%1, von vorn</translation>
    </message>
    <message>
        <source>%L1 replaced</source>
        <translation>%L1 ersetzt</translation>
    </message>
    <message>
        <source>Previous match (Shift+Enter)</source>
        <translation>Voriger Treffer (Umschalt+Eingabe)</translation>
    </message>
    <message>
        <source>Next match (Enter)</source>
        <translation>Nächster Treffer (Eingabe)</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Schließen (Esc)</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace &amp;All</source>
        <translation>A&amp;lle ersetzen</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>No matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
    <message>
        <source>%L1 found</source>
        <translation>%L1 gefunden</translation>
    </message>
</context>
<context>
    <name>studio::Finder</name>
    <message>
        <source>You stopped it.</source>
        <translation>Sie haben es angehalten.</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Wird gesucht</translation>
    </message>
</context>
<context>
    <name>studio::FixCommands</name>
    <message>
        <source>&amp;Quick Fix</source>
        <translation>Schne&amp;llkorrektur</translation>
    </message>
    <message>
        <source>F&amp;ormat</source>
        <translation>F&amp;ormatieren</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>Ko&amp;mmentar umschalten</translation>
    </message>
    <message>
        <source>Looking for fixes</source>
        <translation>Korrekturen werden gesucht</translation>
    </message>
    <message>
        <source>No fix is known for this line</source>
        <translation>Für diese Zeile ist keine Korrektur bekannt</translation>
    </message>
    <message>
        <source>Formatting</source>
        <translation>Wird formatiert</translation>
    </message>
</context>
<context>
    <name>studio::Generation</name>
    <message>
        <source>Cannot write &apos;%1&apos;. %2.</source>
        <translation>&apos;%1&apos; lässt sich nicht schreiben. %2.</translation>
    </message>
    <message>
        <source>You stopped the writing, so only some of the files are in &apos;%1&apos;.</source>
        <translation>Sie haben das Schreiben angehalten, daher liegen nur einige der Dateien in „%1“.</translation>
    </message>
    <message>
        <source>Nothing was written: &apos;%1&apos; is one of the files to read.</source>
        <translation>Nichts wurde geschrieben: &apos;%1&apos; ist eine der zu lesenden Dateien.</translation>
    </message>
    <message>
        <source>Replace the %1 files of the same names in &apos;%2&apos;?</source>
        <translation>Die %1 gleichnamigen Dateien in &apos;%2&apos; ersetzen?</translation>
    </message>
    <message>
        <source>Further warnings, which xsdtool lists: %1</source>
        <translation>Weitere Warnungen, die xsdtool auflistet: %1</translation>
    </message>
</context>
<context>
    <name>studio::GraphLayout</name>
    <message>
        <source>This view needs the program dot from Graphviz. On Debian or Ubuntu: sudo apt install graphviz</source>
        <translation>Diese Ansicht braucht das Programm dot aus Graphviz. Unter Debian oder Ubuntu: sudo apt install graphviz</translation>
    </message>
    <message>
        <source>Graphviz could not lay this graph out. %1</source>
        <translation>Graphviz konnte diesen Graphen nicht anordnen. %1</translation>
    </message>
    <message>
        <source>You stopped it.</source>
        <translation>Sie haben es angehalten.</translation>
    </message>
    <message>
        <source>Laying out the graph</source>
        <translation>Der Graph wird angeordnet</translation>
    </message>
</context>
<context>
    <name>studio::InspectionPanels</name>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>&amp;Inspector</source>
        <translation>&amp;Inspektor</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Gliederung</translation>
    </message>
    <message>
        <source>&amp;Outline of the Instance</source>
        <translation>Gliederu&amp;ng der Instanz</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>&amp;Components</source>
        <translation>&amp;Komponenten</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Typen</translation>
    </message>
    <message>
        <source>T&amp;ypes</source>
        <translation>T&amp;ypen</translation>
    </message>
    <message>
        <source>Substitutions</source>
        <translation>Ersetzungen</translation>
    </message>
    <message>
        <source>&amp;Substitutions</source>
        <translation>Er&amp;setzungen</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Fil&amp;es</source>
        <translation>Dat&amp;eien</translation>
    </message>
</context>
<context>
    <name>studio::Inspector</name>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Put the caret on an element, or select a component, to see its properties here.</source>
        <translation>Setzen Sie den Cursor auf ein Element oder wählen Sie eine Komponente, um hier die Eigenschaften zu sehen.</translation>
    </message>
</context>
<context>
    <name>studio::InspectorBrowser</name>
    <message>
        <source>and %L1 more…</source>
        <translation>und %L1 weitere…</translation>
    </message>
</context>
<context>
    <name>studio::InstanceModel</name>
    <message>
        <source>not checked</source>
        <translation>nicht geprüft</translation>
    </message>
</context>
<context>
    <name>studio::InstanceOutline</name>
    <message>
        <source>Outline of the instance</source>
        <translation>Gliederung der Instanz</translation>
    </message>
    <message>
        <source>Open an XML document that has a schema to see its elements and their types here.</source>
        <translation>Öffnen Sie ein XML-Dokument mit Schema, um hier seine Elemente und ihre Typen zu sehen.</translation>
    </message>
    <message>
        <source>Go to the &amp;Declaration</source>
        <translation>Zur &amp;Deklaration</translation>
    </message>
</context>
<context>
    <name>studio::JobCommands</name>
    <message>
        <source>Compare with an &amp;Older Version…</source>
        <translation>Mit ä&amp;lterer Version vergleichen…</translation>
    </message>
    <message>
        <source>&amp;Infer a Schema from Instances…</source>
        <translation>Schema aus &amp;Instanzen herleiten…</translation>
    </message>
    <message>
        <source>Choose the Instances</source>
        <translation>Instanzen wählen</translation>
    </message>
    <message>
        <source>&amp;Flatten into a Folder…</source>
        <translation>In einen Ordner &amp;zusammenführen…</translation>
    </message>
    <message>
        <source>Write &amp;Documentation into a Folder…</source>
        <translation>&amp;Dokumentation in einen Ordner schreiben…</translation>
    </message>
    <message>
        <source>New &amp;Instance</source>
        <translation>Neue &amp;Instanz</translation>
    </message>
    <message>
        <source>New &amp;Minimal Instance of the Schema…</source>
        <translation>Neue &amp;minimale Instanz des Schemas…</translation>
    </message>
    <message>
        <source>New &amp;Full Instance of the Schema…</source>
        <translation>Neue &amp;vollständige Instanz des Schemas…</translation>
    </message>
    <message>
        <source>New &amp;Random Instance of the Schema…</source>
        <translation>Neue &amp;zufällige Instanz des Schemas…</translation>
    </message>
    <message>
        <source>&amp;Convert</source>
        <translation>&amp;Umwandeln</translation>
    </message>
    <message>
        <source>Convert to &amp;XSD…</source>
        <translation>In &amp;XSD umwandeln…</translation>
    </message>
    <message>
        <source>Convert to a &amp;DTD…</source>
        <translation>In eine &amp;DTD umwandeln…</translation>
    </message>
    <message>
        <source>Convert to X&amp;Schema…</source>
        <translation>In X&amp;Schema umwandeln…</translation>
    </message>
    <message>
        <source>Open a schema first, or an instance that has one.</source>
        <translation>Öffnen Sie zuerst ein Schema oder eine Instanz, die eines hat.</translation>
    </message>
    <message>
        <source>The schema has errors. Mend them first.</source>
        <translation>Das Schema hat Fehler. Beheben Sie diese zuerst.</translation>
    </message>
    <message>
        <source>Convert the Schema</source>
        <translation>Schema umwandeln</translation>
    </message>
    <message>
        <source>Infer a Schema</source>
        <translation>Schema herleiten</translation>
    </message>
    <message>
        <source>Flatten the Schema</source>
        <translation>Schema zusammenführen</translation>
    </message>
    <message>
        <source>Write the Documentation</source>
        <translation>Dokumentation schreiben</translation>
    </message>
    <message>
        <source>The documentation starts at &apos;%1&apos;.</source>
        <translation>Die Dokumentation beginnt bei &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>Choose the root element</source>
        <translation>Wählen Sie das Wurzelelement</translation>
    </message>
    <message>
        <source>Make an Instance</source>
        <translation>Instanz erzeugen</translation>
    </message>
    <message>
        <source>Choose the Older Version</source>
        <translation>Ältere Version wählen</translation>
    </message>
    <message>
        <source>Comparing the schemas</source>
        <translation>Die Schemas werden verglichen</translation>
    </message>
    <message>
        <source>The namespaces differ. Take these for the same?</source>
        <translation>Die Namensräume unterscheiden sich. Diese als gleich ansehen?</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
</context>
<context>
    <name>studio::LargeFileOpener</name>
    <message>
        <source>Opening &apos;%1&apos;</source>
        <translation>„%1“ wird geöffnet</translation>
    </message>
</context>
<context>
    <name>studio::LessonCommands</name>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lektionen</translation>
    </message>
    <message>
        <source>&amp;Open a Lesson File…</source>
        <translation>Lektions&amp;datei öffnen…</translation>
    </message>
    <message>
        <source>Open a Lesson</source>
        <translation>Lektion öffnen</translation>
    </message>
    <message>
        <source>Lessons (*.lesson)</source>
        <translation>Lektionen (*.lesson)</translation>
    </message>
</context>
<context>
    <name>studio::LessonPanel</name>
    <message>
        <source>Hint</source>
        <translation>Tipp</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Puts a solution into the document. Undo brings your own text back.</source>
        <translation>Setzt eine Lösung in das Dokument. Rückgängig bringt Ihren Text zurück.</translation>
    </message>
    <message>
        <source>%1: solved ✓</source>
        <translation>%1: gelöst ✓</translation>
    </message>
    <message>
        <source>Your task, in the schema</source>
        <translation>Ihre Aufgabe, im Schema</translation>
    </message>
    <message>
        <source>Your task, in the instance</source>
        <translation>Ihre Aufgabe, in der Instanz</translation>
    </message>
    <message>
        <source>Hint: %1</source>
        <translation>Tipp: %1</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>Checking your answer</source>
        <translation>Ihre Antwort wird geprüft</translation>
    </message>
</context>
<context>
    <name>studio::LimitsPage</name>
    <message>
        <source>&amp;Default Limits</source>
        <translation>&amp;Standardgrenzen</translation>
    </message>
    <message>
        <source>A check ends at these limits. Raise them only for files that you trust.</source>
        <translation>Eine Prüfung endet an diesen Grenzen. Erhöhen Sie sie nur für Dateien, denen Sie vertrauen.</translation>
    </message>
    <message>
        <source>Levels of nesting in an instance</source>
        <translation>Schachtelungstiefe in einer Instanz</translation>
    </message>
    <message>
        <source>Levels of nesting in a schema</source>
        <translation>Schachtelungstiefe in einem Schema</translation>
    </message>
    <message>
        <source>Bytes that entities add to a document</source>
        <translation>Bytes, die Entitäten einem Dokument hinzufügen</translation>
    </message>
    <message>
        <source>Bytes in a name</source>
        <translation>Bytes in einem Namen</translation>
    </message>
    <message>
        <source>Bytes in a value</source>
        <translation>Bytes in einem Wert</translation>
    </message>
    <message>
        <source>Documents in a schema</source>
        <translation>Dokumente in einem Schema</translation>
    </message>
    <message>
        <source>Nodes of a content model or pattern</source>
        <translation>Knoten eines Inhaltsmodells oder Musters</translation>
    </message>
    <message>
        <source>Steps in one XPath evaluation</source>
        <translation>Schritte in einer XPath-Auswertung</translation>
    </message>
    <message>
        <source>Problems in one check</source>
        <translation>Probleme in einer Prüfung</translation>
    </message>
    <message>
        <source>DTDs and entities are read from the folders of the open files, and from these:</source>
        <translation>DTDs und Entitäten werden aus den Ordnern der offenen Dateien gelesen, und aus diesen:</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Allowed folders</source>
        <translation>Erlaubte Ordner</translation>
    </message>
    <message>
        <source>Allow a Folder</source>
        <translation>Einen Ordner erlauben</translation>
    </message>
    <message>
        <source>Limits and Folders</source>
        <translation>Grenzen und Ordner</translation>
    </message>
    <message>
        <source>&amp;Limits and Folders…</source>
        <translation>Grenzen und &amp;Ordner…</translation>
    </message>
</context>
<context>
    <name>studio::MainWindow</name>
    <message>
        <source>Cannot write &apos;%1&apos;. %2.</source>
        <translation>&apos;%1&apos; lässt sich nicht schreiben. %2.</translation>
    </message>
    <message>
        <source>The settings in &apos;%1&apos; are damaged or from a newer version. They are not used or changed.</source>
        <translation>Die Einstellungen in &apos;%1&apos; sind beschädigt oder aus einer neueren Version. Sie werden weder verwendet noch geändert.</translation>
    </message>
    <message>
        <source>There is no display to open a window on. xsdtool works without one.</source>
        <translation>Es gibt keine Anzeige für ein Fenster. xsdtool kommt ohne aus.</translation>
    </message>
    <message>
        <source>Cannot read the catalog &apos;%1&apos;. %2.</source>
        <translation>Der Katalog &apos;%1&apos; lässt sich nicht lesen. %2.</translation>
    </message>
    <message>
        <source>XSD Studio</source>
        <translation>XSD Studio</translation>
    </message>
    <message>
        <source>%1 — XSD Studio</source>
        <translation>%1 — XSD Studio</translation>
    </message>
</context>
<context>
    <name>studio::MessageBar</name>
    <message>
        <source>Dismiss (Esc)</source>
        <translation>Ausblenden (Esc)</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>…and %1 more.</source>
        <translation>…und %1 weitere.</translation>
    </message>
</context>
<context>
    <name>studio::NavigationCommands</name>
    <message>
        <source>Find &amp;Component</source>
        <translation>&amp;Komponente suchen</translation>
    </message>
    <message>
        <source>Go to &amp;Definition</source>
        <translation>Zur &amp;Definition</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Vorwärts</translation>
    </message>
    <message>
        <source>Looking for the key</source>
        <translation>Der Schlüssel wird gesucht</translation>
    </message>
    <message>
        <source>Find a component by a few letters of its name</source>
        <translation>Eine Komponente an wenigen Buchstaben ihres Namens finden</translation>
    </message>
</context>
<context>
    <name>studio::OutlinePanel</name>
    <message>
        <source>Filter by name</source>
        <translation>Nach Namen filtern</translation>
    </message>
    <message>
        <source>Only the global components that nothing refers to</source>
        <translation>Nur die globalen Komponenten, auf die nichts verweist</translation>
    </message>
    <message>
        <source>Open a schema, or choose one for this document in the toolbar.</source>
        <translation>Öffnen Sie ein Schema, oder wählen Sie in der Werkzeugleiste eines für dieses Dokument.</translation>
    </message>
    <message>
        <source>No name here contains &apos;%1&apos;.</source>
        <translation>Kein Name hier enthält &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>This schema defines no named types. Add an xs:complexType or xs:simpleType with a name.</source>
        <translation>Dieses Schema definiert keine benannten Typen. Fügen Sie einen xs:complexType oder xs:simpleType mit Namen hinzu.</translation>
    </message>
    <message>
        <source>This schema has no substitution groups. An element joins one with substitutionGroup.</source>
        <translation>Dieses Schema hat keine Ersetzungsgruppen. Ein Element tritt einer mit substitutionGroup bei.</translation>
    </message>
    <message>
        <source>Every global component is referred to.</source>
        <translation>Auf jede globale Komponente wird verwiesen.</translation>
    </message>
    <message>
        <source>This schema declares nothing yet. Start with an xs:element.</source>
        <translation>Dieses Schema deklariert noch nichts. Beginnen Sie mit einem xs:element.</translation>
    </message>
</context>
<context>
    <name>studio::Overview</name>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
</context>
<context>
    <name>studio::PanelHost</name>
    <message>
        <source>Schema</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
</context>
<context>
    <name>studio::PlaygroundPage</name>
    <message>
        <source>&amp;Model:</source>
        <translation>&amp;Modell:</translation>
    </message>
    <message>
        <source>a, b is a sequence, a | b a choice and a &amp; b any order; ? * + {2,5} are bounds; #any is a wildcard</source>
        <translation>a, b ist eine Sequenz, a | b eine Auswahl und a &amp; b jede Reihenfolge; ? * + {2,5} sind Grenzen; #any ist ein Platzhalter</translation>
    </message>
    <message>
        <source>&amp;Compare with:</source>
        <translation>&amp;Vergleichen mit:</translation>
    </message>
    <message>
        <source>A second model, to see whether it is equal, narrower or wider</source>
        <translation>Ein zweites Modell, um zu sehen, ob es gleich, enger oder weiter ist</translation>
    </message>
    <message>
        <source>&amp;Pattern:</source>
        <translation>M&amp;uster:</translation>
    </message>
    <message>
        <source>A pattern facet, which must match the whole value</source>
        <translation>Eine pattern-Facette, die auf den ganzen Wert passen muss</translation>
    </message>
    <message>
        <source>A second pattern, to see whether it is equal, narrower or wider</source>
        <translation>Ein zweites Muster, um zu sehen, ob es gleich, enger oder weiter ist</translation>
    </message>
    <message>
        <source>&amp;Try a value:</source>
        <translation>&amp;Wert ausprobieren:</translation>
    </message>
    <message>
        <source>To see whether it matches, and where it stops</source>
        <translation>Um zu sehen, ob er passt und wo er scheitert</translation>
    </message>
    <message>
        <source>XSD text</source>
        <translation>XSD-Text</translation>
    </message>
    <message>
        <source>There is no automaton to draw yet. The reason is below.</source>
        <translation>Es gibt noch keinen Automaten zum Zeichnen. Der Grund steht unten.</translation>
    </message>
    <message>
        <source>Playground</source>
        <translation>Spielwiese</translation>
    </message>
    <message>
        <source>Content Model</source>
        <translation>Inhaltsmodell</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Trying it in the playground</source>
        <translation>Wird auf der Spielwiese ausprobiert</translation>
    </message>
</context>
<context>
    <name>studio::Preferences</name>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
</context>
<context>
    <name>studio::PreviewDialog</name>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>There are no warnings.</source>
        <translation>Es gibt keine Warnungen.</translation>
    </message>
    <message>
        <source>Warnings: %1</source>
        <translation>Warnungen: %1</translation>
    </message>
</context>
<context>
    <name>studio::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
</context>
<context>
    <name>studio::ProblemModel</name>
    <message>
        <source>%1: note: %2</source>
        <translation>%1: Hinweis: %2</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Replay the example in the debugger</source>
        <translation>Das Beispiel im Debugger abspielen</translation>
    </message>
</context>
<context>
    <name>studio::ProblemsController</name>
    <message>
        <source>1 error</source>
        <translation>1 Fehler</translation>
    </message>
    <message>
        <source>%L1 errors</source>
        <translation>%L1 Fehler</translation>
    </message>
    <message>
        <source>1 warning</source>
        <translation>1 Warnung</translation>
    </message>
    <message>
        <source>%L1 warnings</source>
        <translation>%L1 Warnungen</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>&amp;Probleme</translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation>&amp;Nächstes Problem</translation>
    </message>
    <message>
        <source>&amp;Previous Problem</source>
        <translation>Voriges &amp;Problem</translation>
    </message>
    <message>
        <source>&amp;Resume Checking</source>
        <translation>Prüfung &amp;fortsetzen</translation>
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
        <source>&apos;%1&apos; has not been checked.</source>
        <translation>&apos;%1&apos; wurde nicht geprüft.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is well-formed, but has no schema to be validated against. Choose one in the toolbar.</source>
        <translation>&apos;%1&apos; ist wohlgeformt, hat aber kein Schema zum Validieren. Wählen Sie eines in der Werkzeugleiste.</translation>
    </message>
    <message>
        <source>Open a schema or an XML document to see its problems here.</source>
        <translation>Öffnen Sie ein Schema oder ein XML-Dokument, um hier seine Probleme zu sehen.</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>Keine Probleme.</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Valid schema</source>
        <translation>Gültiges Schema</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Gültig</translation>
    </message>
    <message>
        <source>Not validated: no schema</source>
        <translation>Nicht validiert: kein Schema</translation>
    </message>
    <message>
        <source>No verdict: the schema has errors</source>
        <translation>Kein Urteil: Das Schema hat Fehler</translation>
    </message>
    <message>
        <source>Stopped at a limit</source>
        <translation>An einer Grenze angehalten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is well-formed, but no schema was named for its namespace &apos;%2&apos;. Choose one in the toolbar.</source>
        <translation>„%1“ ist wohlgeformt, aber für seinen Namensraum „%2“ wurde kein Schema genannt. Wählen Sie eines in der Werkzeugleiste.</translation>
    </message>
</context>
<context>
    <name>studio::ProgramCommands</name>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;About XSD Studio</source>
        <translation>Über &amp;XSD Studio</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>Farbsc&amp;hema</translation>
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
        <source>Lan&amp;guage</source>
        <translation>Spra&amp;che</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>Die Sprache wechselt beim nächsten Start.</translation>
    </message>
    <message>
        <source>About XSD Studio</source>
        <translation>Über XSD Studio</translation>
    </message>
    <message>
        <source>&lt;h3&gt;XSD Studio %1&lt;/h3&gt;&lt;p&gt;An editor and validator for XML Schema.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3, with no warranty. Built with Qt %2 and QScintilla.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;XSD Studio %1&lt;/h3&gt;&lt;p&gt;Ein Editor und Validator für XML Schema.&lt;/p&gt;&lt;p&gt;Freie Software unter der GNU General Public License, Version 3, ohne Gewährleistung. Erstellt mit Qt %2 und QScintilla.&lt;/p&gt;&lt;p&gt;Die deutsche Fassung wurde von einem Sprachmodell übersetzt.&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>studio::ProjectCommands</name>
    <message>
        <source>It has no schema</source>
        <translation>Sie hat kein Schema</translation>
    </message>
    <message>
        <source>&amp;Validate All</source>
        <translation>Alle &amp;validieren</translation>
    </message>
    <message>
        <source>&amp;New Project from the Open Files…</source>
        <translation>&amp;Neues Projekt aus den offenen Dateien…</translation>
    </message>
    <message>
        <source>&amp;Open a Project…</source>
        <translation>&amp;Projekt öffnen…</translation>
    </message>
    <message>
        <source>&amp;Close the Project</source>
        <translation>Projekt &amp;schließen</translation>
    </message>
    <message>
        <source>Open a &amp;File of the Project…</source>
        <translation>&amp;Datei des Projekts öffnen…</translation>
    </message>
    <message>
        <source>Open a file of the project</source>
        <translation>Eine Datei des Projekts öffnen</translation>
    </message>
    <message>
        <source>&amp;Add Files to the Project…</source>
        <translation>Dateien zum Projekt &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Add a Cata&amp;log to the Project…</source>
        <translation>&amp;Katalog zum Projekt hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Remove This File from the Project</source>
        <translation>Diese Datei aus dem Projekt &amp;entfernen</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>Projects (*.xsdproj)</source>
        <translation>Projekte (*.xsdproj)</translation>
    </message>
    <message>
        <source>Open a Project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Cannot open the project &apos;%1&apos;. %2.</source>
        <translation>Das Projekt &apos;%1&apos; lässt sich nicht öffnen. %2.</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
    <message>
        <source>Add a Catalog</source>
        <translation>Katalog hinzufügen</translation>
    </message>
    <message>
        <source>%1 of %2 instances are valid</source>
        <translation>%1 von %2 Instanzen sind gültig</translation>
    </message>
    <message>
        <source>Validating the project&apos;s instances</source>
        <translation>Die Instanzen des Projekts werden validiert</translation>
    </message>
    <message>
        <source>Cannot save the project &apos;%1&apos;. %2.</source>
        <translation>Das Projekt &apos;%1&apos; lässt sich nicht speichern. %2.</translation>
    </message>
</context>
<context>
    <name>studio::PropertyForm</name>
    <message>
        <source>Edit the component</source>
        <translation>Komponente bearbeiten</translation>
    </message>
    <message>
        <source>Select a part of an XSD schema to edit its properties here.</source>
        <translation>Wählen Sie einen Teil eines XSD-Schemas, um hier seine Eigenschaften zu bearbeiten.</translation>
    </message>
    <message>
        <source>One on each line</source>
        <translation>Einer pro Zeile</translation>
    </message>
</context>
<context>
    <name>studio::QuickPicker</name>
    <message>
        <source>Nothing matches.</source>
        <translation>Nichts passt.</translation>
    </message>
</context>
<context>
    <name>studio::RefactorCommands</name>
    <message>
        <source>&amp;Rename…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>New &amp;name:</source>
        <translation>Neuer &amp;Name:</translation>
    </message>
    <message>
        <source>Extract &amp;Type…</source>
        <translation>&amp;Typ auslagern…</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;Inline Type…</source>
        <translation>Typ e&amp;inbetten…</translation>
    </message>
    <message>
        <source>Make Element Gl&amp;obal…</source>
        <translation>Element gl&amp;obal machen…</translation>
    </message>
    <message>
        <source>Make Element &amp;Local…</source>
        <translation>Element &amp;lokal machen…</translation>
    </message>
    <message>
        <source>Extract &amp;Group…</source>
        <translation>&amp;Gruppe auslagern…</translation>
    </message>
    <message>
        <source>Extract &amp;Attribute Group…</source>
        <translation>&amp;Attributgruppe auslagern…</translation>
    </message>
    <message>
        <source>&amp;Move to Another File…</source>
        <translation>In andere Datei &amp;verschieben…</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>N&amp;ach:</translation>
    </message>
    <message>
        <source>Change the Target &amp;Namespace…</source>
        <translation>Ziel&amp;namensraum ändern…</translation>
    </message>
    <message>
        <source>Select a part of the schema first, in the diagram, in a tree or with the caret.</source>
        <translation>Wählen Sie zuerst einen Teil des Schemas: im Diagramm, in einem Baum oder mit dem Cursor.</translation>
    </message>
    <message>
        <source>The schema has no other file for this namespace. Include one first, from the Design menu.</source>
        <translation>Das Schema hat keine weitere Datei für diesen Namensraum. Binden Sie zuerst über das Menü Entwurf eine ein.</translation>
    </message>
    <message>
        <source>&amp;Namespace:</source>
        <translation>&amp;Namensraum:</translation>
    </message>
</context>
<context>
    <name>studio::RefactorDialog</name>
    <message>
        <source>Also update the bound &amp;instances (%L1)</source>
        <translation>Auch die gebundenen &amp;Instanzen anpassen (%L1)</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Vorschau</translation>
    </message>
    <message>
        <source>Press Enter to see what would change.</source>
        <translation>Drücken Sie die Eingabetaste, um zu sehen, was sich ändern würde.</translation>
    </message>
    <message>
        <source>Trying the change…</source>
        <translation>Die Änderung wird erprobt…</translation>
    </message>
    <message>
        <source>Nothing would change.</source>
        <translation>Nichts würde sich ändern.</translation>
    </message>
    <message>
        <source>This cannot be done. %1.</source>
        <translation>Das geht nicht. %1.</translation>
    </message>
    <message>
        <source>Files to change: %L1. Press Enter to apply; one undo takes it all back.</source>
        <translation>Zu ändernde Dateien: %L1. Die Eingabetaste wendet es an; einmal Rückgängig nimmt alles zurück.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>An&amp;wenden</translation>
    </message>
    <message>
        <source>…and %1 more.</source>
        <translation>…und %1 weitere.</translation>
    </message>
</context>
<context>
    <name>studio::ResultList</name>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Usages (Shift+F12), searches in the schema&apos;s files (Ctrl+Shift+F) and XPath results appear here.</source>
        <translation>Verwendungen (Umschalt+F12), Suchen in den Dateien des Schemas (Strg+Umschalt+F) und XPath-Ergebnisse erscheinen hier.</translation>
    </message>
    <message>
        <source>%1. The first %L2 are listed.</source>
        <translation>%1. Die ersten %L2 sind aufgeführt.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
</context>
<context>
    <name>studio::Search</name>
    <message>
        <source>Bad pattern: %1</source>
        <translation>Fehlerhaftes Muster: %1</translation>
    </message>
    <message>
        <source>The pattern takes too long to match</source>
        <translation>Das Muster braucht zu lange</translation>
    </message>
</context>
<context>
    <name>studio::SearchCommands</name>
    <message>
        <source>Find &amp;Usages</source>
        <translation>Verwend&amp;ungen suchen</translation>
    </message>
    <message>
        <source>Find in the &amp;Schema&apos;s Files…</source>
        <translation>In den &amp;Dateien des Schemas suchen…</translation>
    </message>
    <message>
        <source>Evaluate &amp;XPath…</source>
        <translation>&amp;XPath auswerten…</translation>
    </message>
    <message>
        <source>Find a &amp;Command…</source>
        <translation>&amp;Befehl suchen…</translation>
    </message>
    <message>
        <source>Select a part of the schema first, in the diagram, in a tree or with the caret.</source>
        <translation>Wählen Sie zuerst einen Teil des Schemas: im Diagramm, in einem Baum oder mit dem Cursor.</translation>
    </message>
    <message>
        <source>Usages of %2: %L1</source>
        <translation>Verwendungen von %2: %L1</translation>
    </message>
    <message>
        <source>Finding usages</source>
        <translation>Verwendungen werden gesucht</translation>
    </message>
    <message>
        <source>Text to find in all the files of the schema</source>
        <translation>Text, der in allen Dateien des Schemas gesucht wird</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Wird gesucht</translation>
    </message>
    <message>
        <source>Matches for &apos;%2&apos;: %L1</source>
        <translation>Treffer für &apos;%2&apos;: %L1</translation>
    </message>
    <message>
        <source>An XPath 2.0 expression, such as //item[@price &gt; 10]</source>
        <translation>Ein Ausdruck in XPath 2.0, etwa //item[@price &gt; 10]</translation>
    </message>
    <message>
        <source>Evaluating the expression</source>
        <translation>Der Ausdruck wird ausgewertet</translation>
    </message>
    <message>
        <source>%1 cannot be evaluated: %2</source>
        <translation>%1 lässt sich nicht auswerten: %2</translation>
    </message>
    <message>
        <source>Results of %2: %L1</source>
        <translation>Ergebnisse von %2: %L1</translation>
    </message>
    <message>
        <source>Find a command by a few letters of its name</source>
        <translation>Einen Befehl an wenigen Buchstaben seines Namens finden</translation>
    </message>
</context>
<context>
    <name>studio::TabGroup</name>
    <message>
        <source>Not on disk yet. Save asks for a place.</source>
        <translation>Noch nicht gespeichert. Speichern fragt nach einem Ort.</translation>
    </message>
</context>
<context>
    <name>studio::TaskIndicator</name>
    <message>
        <source>&amp;Stop the Running Task</source>
        <translation>Laufende Aufgabe an&amp;halten</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Progress of the running task</source>
        <translation>Fortschritt der laufenden Aufgabe</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
</context>
<context>
    <name>studio::TextCommands</name>
    <message>
        <source>Line and column</source>
        <translation>Zeile und Spalte</translation>
    </message>
    <message>
        <source>To save in another encoding, change it in the XML declaration</source>
        <translation>Um in einer anderen Kodierung zu speichern, ändern Sie diese in der XML-Deklaration</translation>
    </message>
    <message>
        <source>Line ending</source>
        <translation>Zeilenende</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>&amp;Ersetzen…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Weitersuche&amp;n</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Rü&amp;ckwärts suchen</translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation>Zu Zei&amp;le…</translation>
    </message>
    <message>
        <source>&amp;Folding</source>
        <translation>&amp;Falten</translation>
    </message>
    <message>
        <source>Fold or Unfold This &amp;Element</source>
        <translation>Dieses &amp;Element ein- oder ausklappen</translation>
    </message>
    <message>
        <source>&amp;Fold All</source>
        <translation>Alle e&amp;inklappen</translation>
    </message>
    <message>
        <source>&amp;Unfold All</source>
        <translation>Alle &amp;ausklappen</translation>
    </message>
    <message>
        <source>Text Si&amp;ze</source>
        <translation>Te&amp;xtgröße</translation>
    </message>
    <message>
        <source>&amp;Larger</source>
        <translation>&amp;Größer</translation>
    </message>
    <message>
        <source>&amp;Smaller</source>
        <translation>&amp;Kleiner</translation>
    </message>
    <message>
        <source>&amp;Normal</source>
        <translation>&amp;Normal</translation>
    </message>
    <message>
        <source>&amp;Wrap Long Lines</source>
        <translation>Lange Zeilen &amp;umbrechen</translation>
    </message>
    <message>
        <source>Go to Line</source>
        <translation>Gehe zu Zeile</translation>
    </message>
    <message>
        <source>Line, from 1 to %1:</source>
        <translation>Zeile, von 1 bis %1:</translation>
    </message>
    <message>
        <source>%1 with BOM</source>
        <translation>%1 mit BOM</translation>
    </message>
</context>
<context>
    <name>studio::WalkView</name>
    <message>
        <source>To the Start</source>
        <translation>Zum Anfang</translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation>Schritt zurück</translation>
    </message>
    <message>
        <source>Play or Pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Step Forward</source>
        <translation>Schritt vor</translation>
    </message>
    <message>
        <source>To the End or the Failure</source>
        <translation>Zum Ende oder zum Fehler</translation>
    </message>
    <message>
        <source>Start a Sequence of Your Own</source>
        <translation>Eine eigene Folge beginnen</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Ausdruck</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>Automat</translation>
    </message>
    <message>
        <source>What may come next</source>
        <translation>Was als Nächstes kommen darf</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>May come next (click to add)</source>
        <translation>Darf als Nächstes kommen (zum Hinzufügen klicken)</translation>
    </message>
</context>
<context>
    <name>studio::Workbench</name>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>This could not be finished: %1 (%2). You can still edit and save.</source>
        <translation>Dies konnte nicht beendet werden: %1 (%2). Sie können weiter bearbeiten und speichern.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>&amp;Results</source>
        <translation>E&amp;rgebnisse</translation>
    </message>
</context>
</TS>
