<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
  <property name="charset" value="UTF-8" />
  <module name="FileLength">
    <property name="max" value="450" />
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport" />
    <module name="UnusedImports" />
    <module name="UnusedLocalVariable" />
    <module name="EmptyCatchBlock" />
    <module name="EmptyStatement" />
    <module name="EqualsHashCode" />
    <module name="FallThrough" />
    <module name="FinalClass" />
    <module name="MissingOverride" />
    <module name="ModifierOrder" />
    <module name="NeedBraces">
      <property name="allowSingleLineStatement" value="true" />
    </module>
    <module name="OneTopLevelClass" />
    <module name="RedundantModifier" />
    <module name="SimplifyBooleanExpression" />
    <module name="SimplifyBooleanReturn" />
    <module name="StringLiteralEquality" />
    <module name="MethodLength">
      <property name="max" value="80" />
    </module>
    <module name="MissingJavadocType" />
    <module name="ConstantName" />
    <module name="MethodName" />
    <module name="TypeName" />
  </module>
</module>
