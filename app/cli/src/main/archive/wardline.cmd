@echo off
rem Runs the Wardline that lies beside this script. It needs only Java 17.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"

rem A usual run is over before Java's optimising compiler has won back the time that it takes.
set compiler=1
for %%c in (solve agent compare tradeoff) do if "%~1"=="%%c" set compiler=4
for %%a in (%*) do if "%%~a"=="--effort" set compiler=4

"%java%" -XX:+UseSerialGC -Xms256m -Xmx3g -Xlog:disable -XX:TieredStopAtLevel=%compiler% %WARDLINE_JAVA_OPTS% -jar "%~dp0wardline-cli.jar" %*
exit /b %ERRORLEVEL%
