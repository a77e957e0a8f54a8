@echo off
rem Runs the GeoShepard command line. Needs Java 17 or later; JAVA_HOME and JAVA_OPTS are honoured.
rem UNTRIED: this launcher has never been run on Windows.
setlocal DisableDelayedExpansion

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
if defined JAVA_HOME goto missing
where /q java.exe || goto missing

:run
rem The dot keeps the last backslash of the folder from escaping the quote.
"%JAVA%" -Xlog:disable -XX:MaxRAMPercentage=70 "-Dgeoshepard.home=%~dp0." %JAVA_OPTS% -jar "%~dp0lib\geoshepard.jar" %*
exit /b %ERRORLEVEL%

:missing
echo shepard: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1
