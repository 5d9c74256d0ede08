@echo off
rem Runs the Wardline that lies beside this script. It needs only Java 17.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"

rem The heap grows in small steps, so that it is never much larger than what it holds.
"%java%" -XX:+UseSerialGC -Xms256m -Xmx3g -Xmn64m -XX:MinHeapFreeRatio=10 -Xlog:disable "@%~dp0compiler.options" %WARDLINE_JAVA_OPTS% -jar "%~dp0wardline-cli.jar" %*
exit /b %ERRORLEVEL%
