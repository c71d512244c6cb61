@echo off
rem Starts Underway. JAVA_HOME chooses the Java, and JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem A Java before 17 does not know this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >NUL 2>&1
if errorlevel 1 (
  echo Underway needs Java 17 or later. Install a JDK, or point JAVA_HOME at one. 1>&2
  exit /b 1
)
"%JAVA%" -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED %JAVA_OPTS% "-javaagent:%~dp0..\agent\underway-agent.jar" -cp "%~dp0..\lib\*" dev.underway.cli.Main %*
exit /b %ERRORLEVEL%
