@echo off
rem Starts kcde from the jars beside it. KCDE_JAVA_OPTS adds JVM options, such as -Xmx16g.
setlocal

set "KCDE_JAVA=java.exe"
if defined JAVA_HOME set "KCDE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%KCDE_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo error: cannot find Java. kcde needs Java 17 or later, on the PATH or in JAVA_HOME. 1>&2
exit /b 1

:run
"%KCDE_JAVA%" "@%~dp0..\lib\jvm.options" "-Dkcde.scripts=%~dp0..\scripts" %KCDE_JAVA_OPTS% -jar "%~dp0..\lib\kcde-cli.jar" %*
exit /b %ERRORLEVEL%
