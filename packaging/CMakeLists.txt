# What `make install` copies, and the Debian package that `cpack -G DEB` makes of it.
include(GNUInstallDirs)

hp3k_program(write_manual ${PROJECT_SOURCE_DIR}/frontend/cli/manual_main.cpp USES cli)
hp3k_embed(write_manual manual_template ${CMAKE_CURRENT_SOURCE_DIR}/hp3k.1.in)
hp3k_embed(write_manual completion_template ${CMAKE_CURRENT_SOURCE_DIR}/completion.bash.in)
add_custom_command(OUTPUT hp3k.1 hp3k.1.gz completion.bash DEPENDS write_manual VERBATIM
  COMMAND write_manual hp3k.1 completion.bash
  COMMAND gzip -9 --force --keep --no-name hp3k.1)
add_custom_target(manual ALL DEPENDS hp3k.1.gz completion.bash)

set(made ${CMAKE_CURRENT_BINARY_DIR})
set(data ${CMAKE_INSTALL_DATADIR})
install(TARGETS hp3k)
install(FILES ${made}/hp3k.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${made}/completion.bash DESTINATION ${data}/bash-completion/completions RENAME hp3k)
install(FILES hp3k.desktop DESTINATION ${data}/applications)
install(FILES hp3k.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES ../README.md TYPE DOC)
install(FILES ../LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY ../docs TYPE DOC)
install(DIRECTORY ../firmware/microcode DESTINATION ${data}/hp3k)
install(DIRECTORY ../tapes/library DESTINATION ${data}/hp3k FILES_MATCHING PATTERN *.bas)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The hp3k project")
set(CPACK_PACKAGE_DESCRIPTION "An emulator that counts every clock, with BASIC/3000 running inside it.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION otherosfs)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The window loads these when it opens, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libsdl2-2.0-0, libpng16-16 | libpng16-16t64, libarchive13 | libarchive13t64")
include(CPack)
