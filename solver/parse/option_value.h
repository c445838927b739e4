/* Reads and validates the value of an option. */
#ifndef PARSE_OPTION_VALUE_H
#define PARSE_OPTION_VALUE_H

#include "algorithms/algorithm.h"
#include "parse/scanner.h"

/* The scanner stands just after the equals sign. */
Setting scan_setting(Scanner *scanner, const Option *option);
/* From a text that is the whole value. False, with the reason in job->failure, if the option does not accept
 * it. */
bool read_setting(Job *job, const Option *option, const char *text, Setting *setting);
Setting default_setting(Job *job, const Option *option);
/* The canonical names of its choices, joined by `separator`. */
const char *choice_names(Job *job, const Option *option, const char *separator);
/* "r=5", to show how it is written. */
const char *option_example(Job *job, const Option *option);

#endif
