/* Lays solutions out in any format. */
#ifndef RENDER_DOCUMENT_H
#define RENDER_DOCUMENT_H

#include "render/writer.h"

/* A problem that was not solved. */
typedef struct {
    const char *number; /* as in Solution */
    const char *source;
    int32_t line, column;
    Value message, remedy;
} Refusal;

void write_begin(Writer *writer, const Cover *cover);
void write_end(Writer *writer);
void write_solution(Writer *writer, const Solution *solution);
void write_refusal(Writer *writer, const Refusal *refusal);
/* Help, a list or the result of a check. In JSON it is one object of the trace's answer fields. */
void write_report(Writer *writer, Value title, const Trace *trace);

#endif
