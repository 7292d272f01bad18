/* Stands in for java.exe under Wine. It prints its arguments and its input, and exits with 1. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int count, char **arguments) {
  const char *record = "-XX:ArchiveClassesAtExit=";
  for (int i = 1; i < count; i++) {
    if (strcmp(arguments[i], "-Xbad") == 0) {
      fputs("Unrecognized option: -Xbad\n", stderr);
      return 1;
    }
    if (strcmp(arguments[i], "--dry-run") == 0) {
      return getenv("OLD_JAVA") != NULL;
    }
    if (strncmp(arguments[i], record, strlen(record)) == 0) {
      return fputs("classes", fopen(arguments[i] + strlen(record), "w")) < 0;
    }
  }
  for (int i = 1; i < count; i++) {
    printf("[%s]", arguments[i]);
  }
  for (int c = getchar(); c != EOF; c = getchar()) {
    putchar(c);
  }
  return 1;
}
