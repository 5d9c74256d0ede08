@echo off
rem Runs the Wardline that lies beside this script. It needs only Java 17.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseSerialGC -Xms256m -Xmx3g %WARDLINE_JAVA_OPTS% -jar "%~dp0wardline-cli.jar" %*
exit /b %ERRORLEVEL%
