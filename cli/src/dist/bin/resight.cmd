@echo off
rem Runs the resight command. RESIGHT_JAVA_OPTS holds further options for Java, such as -Xmx8g.
setlocal
set "RESIGHT_JAVA=java"
if defined JAVA_HOME set "RESIGHT_JAVA=%JAVA_HOME%\bin\java.exe"
"%RESIGHT_JAVA%" -XX:-UsePerfData %RESIGHT_JAVA_OPTS% -jar "%~dp0..\lib\resight.jar" %*
exit /b %ERRORLEVEL%
