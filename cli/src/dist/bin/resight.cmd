@echo off
rem Runs the resight command. RESIGHT_JAVA_OPTS holds further options for Java, such as -Xmx8g.
setlocal
set "RESIGHT_JAVA="
for %%J in (java.exe) do set "RESIGHT_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "RESIGHT_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined RESIGHT_JAVA goto missing
if not exist "%RESIGHT_JAVA%" goto missing
"%RESIGHT_JAVA%" -XX:-UsePerfData %RESIGHT_JAVA_OPTS% -jar "%~dp0..\lib\resight.jar" %*
exit /b %ERRORLEVEL%

:missing
>&2 echo resight: It needs Java 17 or later, on the PATH or in JAVA_HOME.
exit /b 1
