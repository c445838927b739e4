#include "check/columns.h"

#include "base/words.h"

enum { BY_SYNONYM = 2, BY_KEY = 3, BY_HEADING = 4 };

/* Squeezed, as `squeezed` leaves them. */
static const char *const SYNONYMS[][2] = {
    {"i", "i|k|n|#|no|no.|step|steps|iteration|row|序号|步骤|步|步数|次数|迭代|迭代次数"},
    {"x", "x|xi|xk|xn|x坐标|x值|横坐标|当前x|xmin|x0"},
    {"y", "y|yi|yk|yn|y坐标|y值|纵坐标|当前y|scanline|扫描线"},
    {"d", "d|e|p|f|Δ|di|dk|dn|ei|ek|en|pi|pk|pn|fi|fk|fxy|Δi|Δk|Δn|d1|d2|p1|p2|p1k|p2k|d1i|d2i|dold|d值|e值|"
          "p值|delta|error|errorterm|decisionvalue|decisionparameter|"
          "decisionvariable|decision|判别式|判别式d|判别式e|判别式p|判别式的值|判别值|判别量|误差|误差项|"
          "误差项e|误差项d|误差e|决策参数|决策参数p|决策参数pk|决策变量|决策值"},
    {"decision", "decision|choice|move|direction|选择|决策|判断|方向|取点"},
    {"d_next", "dnew|enew|pnew|fnew|Δnew|dnext|enext|pnext|newd|newe|newp|nextd|nexte|nextp|di+1|dk+1|dn+1|"
               "ei+1|ek+1|en+1|pi+1|pk+1|pn+1|fi+1|Δi+1|Δk+1|Δn+1|d'|e'|p'|"
               "新d|新e|新p|新判别式|新误差|下一判别式|更新后的判别式"},
    {"x_next", "xi+1|xk+1|xn+1|xnext|xnew|nextx|newx|x'|下一x|新x"},
    {"y_next", "yi+1|yk+1|yn+1|ynext|ynew|nexty|newy|y'|下一y|新y"},
    {"pixel", "xy|xiyi|xkyk|xnyn|pixel|pixels|point|plot|plotted|plotxy|pixelxy|像素|象素|像素点|象素点|点|"
              "坐标|像素坐标|绘制像素|绘制点|当前点|当前像素"},
    {"next",
     "xk+1yk+1|xi+1yi+1|xn+1yn+1|next|nextpixel|nextpoint|下一像素|下一个像素|下一点|下一个点|下一像素点"},
    {"rounded", "round|rounded|roundy|roundx|roundyk|inty+0.5|intx+0.5|取整|y取整|x取整|四舍五入"},
    {"weight", "w|value|intensity|brightness|权值|权重|亮度"},
    {"dx", "Δx|1/k|1/m"},
    {"border", "edge|side|k|边"},
    {"p", "pk|pi"},
    {"q", "qk|qi"},
    {"r", "rk|ri|q/p|qk/pk|u|uk|t"},
};

static bool has_column(const Table *table, const char *key)
{
    return table_column(table, key) >= 0;
}

static bool offers(const Table *table, const char *key)
{
    if (has_column(table, key)) return true;
    if (table->stepper) return word_index("pixel|next|d_next", slice_of(key)) >= 0;
    if (strcmp(key, "pixel") == 0) return has_column(table, "x") && has_column(table, "y");
    return word_index("x|y", slice_of(key)) >= 0 && has_column(table, "pixel");
}

static bool is_heading(Job *job, const char *written, Phrase heading)
{
    for (Language language = ENGLISH; heading && language <= CHINESE; language++) {
        size_t length = 0;
        const char *source = phrase_in(heading, language, &length);
        if (strcmp(written, squeezed(job, cleaned(job, job_string(job, source, length)))) == 0) return true;
    }
    return false;
}

bool maps_key(const ColumnMap *map, const char *key)
{
    EACH(i, map->keys) {
        if (map->keys.at[i] && strcmp(map->keys.at[i], key) == 0) return true;
    }
    return false;
}

static const char *key_for(Job *job, const char *written, const Table *table, const ColumnMap *map,
                           int32_t strength)
{
    for (int32_t i = 0; strength == BY_SYNONYM && i < COUNT_OF(SYNONYMS); i++)
        if (word_index(SYNONYMS[i][1], slice_of(written)) >= 0 && offers(table, SYNONYMS[i][0]) &&
            !maps_key(map, SYNONYMS[i][0]))
            return SYNONYMS[i][0];
    for (int32_t i = 0; strength != BY_SYNONYM && i < table->columns.count; i++) {
        Column column = table->columns.at[i];
        if (!maps_key(map, column.key) && (strength == BY_KEY ? strcmp(written, cleaned(job, column.key)) == 0
                                                              : is_heading(job, written, column.heading)))
            return column.key;
    }
    return NULL;
}

/* A column headed "decision" that holds numbers is the decision value. */
static bool holds_numbers(Job *job, const WorkTable *work, int32_t column)
{
    Written number;
    const char *cell = work_cell(work, work->rows.count / 2, column);
    return result_of(job, cell, &number) && !strpbrk(cell, "<>");
}

ColumnMap map_columns(Job *job, const WorkTable *work, const Table *table)
{
    int32_t width = work->header.count;
    ColumnMap map = {{NEW(job, const char *, width), width, width}, 0};
    for (int32_t strength = BY_HEADING; strength >= BY_SYNONYM; strength--) {
        EACH(i, work->header) {
            if (map.keys.at[i] || !work->header.at[i][0]) continue;
            const char *written = squeezed(job, work->header.at[i]);
            if (table->stepper && strcmp(written, "decision") == 0 && holds_numbers(job, work, i))
                written = "d";
            map.keys.at[i] = key_for(job, written, table, &map, strength);
            if (map.keys.at[i]) map.score += strength;
        }
    }
    return map;
}

void describe_columns(Job *job, const WorkTable *work, const ColumnMap *map, const bool *was_read,
                      Findings *findings)
{
    Values read = {0};
    EACH(i, map->keys) {
        const char *heading = work->header.count ? work->header.at[i] : map->keys.at[i];
        if (was_read[i])
            PUSH(job, read, code(heading));
        else if (heading && *heading)
            PUSH(job, findings->unread, code(heading));
    }
    findings->columns = read.count;
    if (read.count)
        PUSH(job, findings->checked,
             TEXT(job,
                  work->header.count
                      ? TR("the columns #1, in #2 rows", "#2 行中的 #1 各列")
                      : TR("#2 rows without a header, read as #1", "没有表头的 #2 行，按 #1 理解"),
                  read, work->rows.count));
}
