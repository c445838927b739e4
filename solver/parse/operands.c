#include "parse/operands.h"

static const struct {
    const char *keywords;
    Phrase name;
    const char *example;
} OPERANDS[OPERAND_KINDS] = {
    [OPERAND_SEGMENTS] = {"segment|line|线段", TR("segment", "线段"), "(0,0)-(5,2)"},
    [OPERAND_POLYLINES] = {"polyline|折线", TR("line", "线段"), "(0,0)-(8,2)-(9,9)"},
    [OPERAND_POINTS] = {"point|点", TR("test point", "待判断的点"), "point (0,2)"},
    [OPERAND_TEXT] = {"text", TR("text", "文本"), "\"AB\""},
    [OPERAND_CENTER] = {"center|centre|圆心|中心", TR("centre", "圆心"), "center (5,5)"},
    [OPERAND_SEED] = {"seed|种子点|种子", TR("seed", "种子点"), "seed (3,3)"},
    [OPERAND_AT] = {"at", TR("position", "位置"), "at (1,1)"},
    [OPERAND_POLYGON] = {"polygon|多边形", TR("polygon", "多边形"), "polygon (1,3) (3,3) (5,5)"},
    [OPERAND_WINDOW] = {"window|窗口", TR("window", "窗口"), "window (0,0)-(10,8)"},
    [OPERAND_GRID] = {"grid|网格", TR("grid", "网格"), "grid \"#####/#...#/#####\""},
    [OPERAND_HEX_ROWS] = {"hex|rows", TR("rows in hexadecimal", "十六进制的行"), "hex 18 24 7E"},
    [OPERAND_BYTES] = {NULL, TR("shape definition", "形的定义"), "*1,3,CORNER,040,044,0"},
};

const char *operand_keywords(Operand operand)
{
    return OPERANDS[operand].keywords;
}

Phrase operand_name(Operand operand)
{
    return OPERANDS[operand].name;
}

const char *operand_example(Operand operand)
{
    return OPERANDS[operand].example;
}

void claim_operand(Job *job, Problem *problem, Operand operand, int32_t offset)
{
    if (!algorithm_takes(problem->algorithm, operand))
        job_fail(job, offset,
                 TEXT(job, TR("#1 takes no #2", "#1 不需要#2"), code(algorithm_name(job, problem->algorithm)),
                      operand_name(operand)),
                 for_example(job, problem->algorithm->example));
    if (problem_has(problem, operand) && operand > OPERAND_POINTS)
        job_fail(job, offset, TEXT(job, TR("the #1 is given twice", "#1给出了两次"), operand_name(operand)),
                 TEXT(job, TR("Keep one of them.", "请只保留一个。")));
    problem->given |= KIND(operand);
    problem->offsets[operand] = offset;
}

static bool scan_connector(Scanner *scanner)
{
    return scan_any(scanner, "-|--|->|-->|~|to|到|至");
}

void expect_vertices(Job *job, int32_t count, int32_t offset)
{
    if (count > MAX_VERTICES)
        job_fail(job, offset,
                 TEXT(job, TR("the figure passes the limit of #1 vertices", "图形超过了 #1 个顶点的上限"),
                      (int32_t)MAX_VERTICES),
                 TEXT(job, TR("Use fewer vertices.", "请减少顶点。")));
}

static void add_vertex(Job *job, Path *path, Vertex vertex)
{
    expect_vertices(job, path->count, vertex.offset);
    PUSH(job, *path, vertex);
}

/* One point, or several joined by dashes. */
static Path scan_chain(Scanner *scanner)
{
    Path path = {0};
    do
        add_vertex(scanner->job, &path, scan_vertex(scanner));
    while (scan_connector(scanner));
    return path;
}

/* Vertices side by side end where a segment begins. */
static Path scan_vertices(Scanner *scanner)
{
    bool is_braced = scan_any(scanner, "{|[");
    Path path = scan_chain(scanner);
    for (bool is_chain = path.count > 1; !is_chain;) {
        Scanner ahead = *scanner;
        scan_any(&ahead, ",|;");
        if (!at_vertex(&ahead)) break;
        Vertex vertex = scan_vertex(&ahead);
        Scanner after = ahead;
        if (scan_connector(&after)) break;
        add_vertex(scanner->job, &path, vertex);
        *scanner = ahead;
    }
    if (is_braced && !scan_any(scanner, "}|]"))
        fail_expecting(scanner, TR("a closing bracket", "右括号"), "{(0,0) (4,0) (2,3)}");
    return path;
}

/* A vertex that repeats the one before it, or closes the ring, adds no edge. */
static Path as_ring(Job *job, Path path, int32_t offset)
{
    Path ring = {0};
    EACH(i, path) {
        if (ring.count == 0 || !point_equal(LAST(ring).at, path.at[i].at)) PUSH(job, ring, path.at[i]);
    }
    if (ring.count > 1 && point_equal(ring.at[0].at, LAST(ring).at)) ring.count--;
    if (ring.count < 3)
        job_fail(job, offset,
                 TEXT(job,
                      TR("a polygon needs at least three different vertices, and this has #1",
                         "多边形至少要有三个不同的顶点，这里只有 #1 个"),
                      ring.count),
                 for_example(job, operand_example(OPERAND_POLYGON)));
    return ring;
}

static void require_area(Job *job, const Problem *problem, bool has_area)
{
    if (!has_area)
        job_fail(job, problem->offsets[OPERAND_WINDOW],
                 TEXT(job, TR("the window has no area", "窗口的面积为零")),
                 for_example(job, operand_example(OPERAND_WINDOW)));
}

void set_box_window(Job *job, Problem *problem, Point corner, Point opposite)
{
    require_area(job, problem, !ratio_equal(corner.x, opposite.x) && !ratio_equal(corner.y, opposite.y));
    problem->box = box_around(corner, opposite);
    problem->window = polygon_of_ring(job, ring_of_box(job, problem->box));
    problem->window_is_box = problem->window_by_corners = true;
}

static void scan_window(Scanner *scanner, Problem *problem, int32_t offset)
{
    Job *job = scanner->job;
    Path path = scan_vertices(scanner);
    if (path.count == 2) {
        set_box_window(job, problem, path.at[0].at, path.at[1].at);
        return;
    }
    if (path.count == 1)
        job_fail(job, offset,
                 TEXT(job, TR("a window needs two opposite corners, or three or more vertices",
                              "窗口需要两个对角点，或至少三个顶点")),
                 for_example(job, operand_example(OPERAND_WINDOW)));
    Path ring = as_ring(job, path, offset);
    require_area(job, problem, !ring_is_flat(job, ring));
    problem->window = polygon_of_ring(job, ring);
    problem->box = polygon_bounds(problem->window);
    Point size = point_sub(job, problem->box.high, problem->box.low);
    problem->window_is_box = ring_is_convex(job, ring) &&
                             ratio_equal(ratio_abs(ring_area(job, ring)), ratio_mul(job, size.x, size.y));
}

void scan_hole(Scanner *scanner, Problem *problem, int32_t offset)
{
    Job *job = scanner->job;
    bool in_window = problem_has(problem, OPERAND_WINDOW) &&
                     (!problem_has(problem, OPERAND_POLYGON) ||
                      problem->offsets[OPERAND_WINDOW] > problem->offsets[OPERAND_POLYGON]);
    Polygon *owner = in_window ? &problem->window : &problem->polygon;
    if (owner->count == 0)
        job_fail(job, offset, TEXT(job, TR("a hole must follow its polygon", "内环应写在所属的多边形之后")),
                 for_example(job, "polygon (0,0) (9,0) (0,9) hole (1,1) (3,1) (1,3)"));
    Path ring = as_ring(job, scan_vertices(scanner), offset);
    PUSH(job, *owner, ring);
    if (in_window) problem->window_is_box = problem->window_by_corners = false;
}

static void add_part(Job *job, Problem *problem, Path path)
{
    if (problem->parts.count == MAX_PARTS)
        job_fail(job, path.at[0].offset,
                 TEXT(job, TR("the problem passes the limit of #1 parts", "本题超过了 #1 个小题的上限"),
                      (int32_t)MAX_PARTS),
                 TEXT(job, TR("Split it into several problems.", "请拆成几道题。")));
    PUSH(job, problem->parts, path);
}

static const char *scan_text(Scanner *scanner, int32_t offset)
{
    Slice text = scan_quoted(scanner);
    if (text.length == 0 || memchr(text.start, '"', text.length))
        job_fail(scanner->job, offset,
                 TEXT(scanner->job, TR("the text must not be empty, or hold a double quote",
                                       "文本不能为空，也不能含双引号")),
                 for_example(scanner->job, operand_example(OPERAND_TEXT)));
    return slice_string(scanner->job, text);
}

void scan_operand(Scanner *scanner, Problem *problem, Operand operand, int32_t offset)
{
    Job *job = scanner->job;
    claim_operand(job, problem, operand, offset);
    switch (operand) {
    case OPERAND_CENTER: problem->center = scan_vertex(scanner).at; break;
    case OPERAND_SEED: problem->seed = scan_vertex(scanner).at; break;
    case OPERAND_AT: problem->at = scan_vertex(scanner).at; break;
    case OPERAND_POLYGON:
        problem->polygon = polygon_of_ring(job, as_ring(job, scan_vertices(scanner), offset));
        break;
    case OPERAND_WINDOW: scan_window(scanner, problem, offset); break;
    case OPERAND_TEXT: problem->text = scan_text(scanner, offset); break;
    case OPERAND_GRID: problem->grid = scan_grid(scanner); break;
    case OPERAND_HEX_ROWS:
        claim_operand(job, problem, OPERAND_GRID, offset);
        problem->grid = scan_hex_rows(scanner);
        break;
    case OPERAND_BYTES:
        problem->text = slice_string(job, slice_trimmed(slice_of(scanner->text + offset)));
        scanner->at += (int32_t)strlen(scanner->text + scanner->at);
        break;
    default: add_part(job, problem, scan_chain(scanner)); break;
    }
}

void scan_bare_points(Scanner *scanner, Problem *problem)
{
    Job *job = scanner->job;
    Scanner ahead = *scanner;
    int32_t offset = scanner->at;
    for (Operand operand = OPERAND_SEGMENTS; operand <= OPERAND_POINTS; operand++) {
        if (!algorithm_takes(problem->algorithm, operand)) continue;
        scan_operand(scanner, problem, operand, offset);
        return;
    }
    bool is_single = scan_vertices(&ahead).count == 1;
    for (Operand operand = is_single ? OPERAND_CENTER : OPERAND_POLYGON;
         operand <= (is_single ? OPERAND_AT : OPERAND_POLYGON); operand++) {
        if (!algorithm_takes(problem->algorithm, operand) || problem_has(problem, operand)) continue;
        scan_operand(scanner, problem, operand, offset);
        return;
    }
    job_fail(job, offset,
             TEXT(job, TR("this point belongs to nothing in the problem", "这个点在题目中没有归属")),
             for_example(job, problem->algorithm->example));
}
