/* The files and folders of many cases: finding programs, and linking to reports. */
#ifndef ORACLE_RUN_FILES_H
#define ORACLE_RUN_FILES_H

#include "oracle/run/request.h"

bool file_is_folder(const char *name);

/* Whether sinebar has written a report there. */
bool folder_is_report(const char *folder);

/* Add a file; or the tool paths in a folder and below, in the order of their names, with a note on
 * the other files. The results keep the names. */
bool files_gather(name_list *found, results *report, const char *name, problem *error);

/* Make a folder and its parents, if they are not there. */
bool folder_make(const char *folder, problem *error);

/* The address of a report's page from another folder, or NULL if it is not there. Release it with
 * free. */
char *files_link(const char *from, const char *report);

#endif
