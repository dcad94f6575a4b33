<?xml version="1.0" encoding="UTF-8"?>
<!-- The project has no domain, so its id claims none, and there is no home page or hosted screenshot. -->
<component type="desktop-application">
  <id>local.gantry.Gantry</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Gantry</name>
  <summary>Scheduler for job shops</summary>
  <summary xml:lang="de">Feinplanung für die Werkstattfertigung</summary>
  <summary xml:lang="zh_CN">面向作业车间的排程软件</summary>
  <description>
    <p>
      Type or import your orders, machines, shifts, setups and transport times, and get a Gantt chart for the floor,
      with the reason for every late order. Drag and lock operations, replan after a breakdown, compare scenarios and
      print a dispatch list for each machine.
    </p>
    <p xml:lang="de">
      Erfassen oder importieren Sie Aufträge, Maschinen, Schichten, Rüst- und Transportzeiten. Sie erhalten ein
      Gantt-Diagramm für die Werkstatt und den Grund für jede Verspätung. Verschieben und fixieren Sie Arbeitsgänge,
      planen Sie nach einer Störung neu, vergleichen Sie Szenarien und drucken Sie für jede Maschine eine Arbeitsliste.
    </p>
    <p xml:lang="zh_CN">
      输入或导入订单、机器、班次、准备时间和运输时间，即可得到供车间使用的甘特图，以及每个订单延期的原因。可以拖动和锁定工序、在故障后重新排程、比较不同方案，并为每台机器打印派工单。
    </p>
  </description>
  <launchable type="desktop-id">gantry.desktop</launchable>
  <provides>
    <binary>gantry</binary>
    <binary>gantry-cli</binary>
    <mediatype>application/x-gantry-plan</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-21"/>
  </releases>
</component>
