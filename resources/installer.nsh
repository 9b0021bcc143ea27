# electron-builder runs this once the files are in place, and before it starts the application.
# Why it is needed is in docs/developers/packaging.md, under "Windows".
!macro customInstall
  # The group is given by its number, as its name depends on the language of Windows.
  nsExec::Exec '"$SYSDIR\icacls.exe" "$INSTDIR" /grant "*S-1-15-2-2:(OI)(CI)(RX)"'
  # Most computers start without the grant, so a failure does not stop the installation.
  Pop $0
!macroend
