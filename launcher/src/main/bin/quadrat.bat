@echo off
rem Starts Quadrat. JAVA_HOME chooses the Java; JAVA_OPTS and JAVA_TOOL_OPTIONS outrank the settings made here.
setlocal DisableDelayedExpansion
for %%H in ("%~dp0..") do set "QUADRAT_HOME=%%~fH"

set "QUADRAT_JAVA=java"
if defined JAVA_HOME set "QUADRAT_JAVA=%JAVA_HOME%\bin\java"

rem A heap that has to grow, or a concurrent collector, slows sampling several times over.
set "QUADRAT_TUNING=-XX:+UseParallelGC -XX:InitialRAMPercentage=3"
if defined JAVA_OPTS set "QUADRAT_TUNING="
if defined JAVA_TOOL_OPTIONS set "QUADRAT_TUNING="
if defined JDK_JAVA_OPTIONS set "QUADRAT_TUNING="

"%QUADRAT_JAVA%" %QUADRAT_TUNING% --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% ^
  -Dfile.encoding=UTF-8 "-Dquadrat.home=%QUADRAT_HOME%" -cp "%QUADRAT_HOME%\lib\*" org.quadrat.launcher.Main %*
exit /b %ERRORLEVEL%
