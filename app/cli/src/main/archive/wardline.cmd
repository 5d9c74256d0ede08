@echo off
rem Runs the Wardline that lies beside this script. It needs only Java 17.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"

rem Java's optimising compiler wins back the time that it takes only from about three usual runs.
rem The work is counted in weeks of one ward at effort 1. A hospital gets at least that of 40 wards.
set /a wards=0, days=7, runs=1
set "effort=1"
set "previous="
for %%a in (%*) do (
  for /d %%w in ("%%~a\wards\*") do set /a wards+=1
  if defined previous call set "%%previous%%=%%~a"
  set "previous="
  if "%%~a"=="--effort" set "previous=effort"
  if "%%~a"=="--days" set "previous=days"
  if "%%~a"=="--month" set days=31
)
if %wards% lss 40 set wards=40
rem These search for as long as they may, serve one run after another, or make many runs.
for %%c in (solve agent compare tradeoff) do if "%~1"=="%%c" set runs=100
set /a work=wards * effort * days / 7 * runs
set compiler=1
if %work% geq 150 set compiler=4

"%java%" -XX:+UseSerialGC -Xms256m -Xmx3g -Xlog:disable -XX:TieredStopAtLevel=%compiler% %WARDLINE_JAVA_OPTS% -jar "%~dp0wardline-cli.jar" %*
exit /b %ERRORLEVEL%
