<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>gantry::Text</name>
    <message numerus="yes">
        <source>%L1 generations each</source>
        <translation>
            <numerusform>%L1 generation each</numerusform>
            <numerusform>%L1 generations each</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 evaluations each</source>
        <translation>
            <numerusform>%L1 evaluation each</numerusform>
            <numerusform>%L1 evaluations each</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cancelled after %L1 of %L2 trials. %3</source>
        <translation>
            <numerusform>Cancelled after %L1 of %L2 trial. %3</numerusform>
            <numerusform>Cancelled after %L1 of %L2 trials. %3</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 generations</source>
        <translation>
            <numerusform>%L1 generation</numerusform>
            <numerusform>%L1 generations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 evaluations</source>
        <translation>
            <numerusform>%L1 evaluation</numerusform>
            <numerusform>%L1 evaluations</numerusform>
        </translation>
    </message>
</context>
</TS>
