@echo off
rem Starts Tinct. JAVA_HOME chooses the Java, and JAVA_OPTS and TINCT_OPTS add flags for it, such as -Xmx8g.
setlocal
set "LIB=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

set "JARS=%LIB%\tinct.jar;%LIB%\*"
set "CLUSTER="
if "%~1"=="worker" goto cluster
:scan
if "%~1"=="" goto run
if "%~1"=="--cluster" goto cluster
shift
goto scan

:cluster
set "JARS=%JARS%;%LIB%\cluster\*"
set CLUSTER="@%LIB%\cluster\jvm.options"

:run
"%JAVA%" "@%LIB%\jvm.options" %CLUSTER% %JAVA_OPTS% %TINCT_OPTS% -cp "%JARS%" dev.tinct.cli.Main %*
exit /b %ERRORLEVEL%
