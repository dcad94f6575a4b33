<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gantry-plan">
    <comment>Gantry plan</comment>
    <comment xml:lang="de">Gantry-Plan</comment>
    <comment xml:lang="zh_CN">Gantry 计划</comment>
    <sub-class-of type="application/json"/>
    <icon name="gantry"/>
    <glob pattern="*.gantry"/>
    <magic>
      <match type="string" offset="0" value="{">
        <match type="string" offset="1:64" value="&quot;gantry-plan&quot;"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
