/* The characters that TeX must be given as maths: typed as text, XeLaTeX drops them silently. */
#include "render/formula.h"

static const Symbol SYMBOLS[] = {
    {U'Δ', "\\Delta", true},    {U'δ', "\\delta", true},      {U'θ', "\\theta", true},
    {U'π', "\\pi", true},       {U'α', "\\alpha", true},      {U'β', "\\beta", true},
    {U'γ', "\\gamma", true},    {U'ε', "\\varepsilon", true}, {U'ζ', "\\zeta", true},
    {U'η', "\\eta", true},      {U'ι', "\\iota", true},       {U'κ', "\\kappa", true},
    {U'λ', "\\lambda", true},   {U'μ', "\\mu", true},         {U'ν', "\\nu", true},
    {U'ξ', "\\xi", true},       {U'ρ', "\\rho", true},        {U'σ', "\\sigma", true},
    {U'τ', "\\tau", true},      {U'υ', "\\upsilon", true},    {U'φ', "\\varphi", true},
    {U'χ', "\\chi", true},      {U'ψ', "\\psi", true},        {U'ω', "\\omega", true},
    {U'Γ', "\\Gamma", true},    {U'Θ', "\\Theta", true},      {U'Λ', "\\Lambda", true},
    {U'Π', "\\Pi", true},       {U'Σ', "\\Sigma", true},      {U'Φ', "\\Phi", true},
    {U'Ψ', "\\Psi", true},      {U'Ω', "\\Omega", true},      {U'△', "\\triangle", true},
    {U'∅', "\\emptyset", true}, {U'∞', "\\infty", true},      {U'∠', "\\angle", true},
    {U'≥', "\\ge", false},      {U'≤', "\\le", false},        {U'≠', "\\ne", false},
    {U'≈', "\\approx", false},  {U'×', "\\times", false},     {U'·', "\\cdot", false},
    {U'÷', "\\div", false},     {U'±', "\\pm", false},        {U'−', "-", false},
    {U'→', "\\to", false},      {U'←', "\\leftarrow", false}, {U'↔', "\\leftrightarrow", false},
    {U'↑', "\\uparrow", false}, {U'↓', "\\downarrow", false}, {U'⇒', "\\Rightarrow", false},
    {U'∈', "\\in", false},      {U'∧', "\\wedge", false},     {U'∨', "\\vee", false},
    {U'∩', "\\cap", false},     {U'∪', "\\cup", false},       {U'⌊', "\\lfloor", false},
    {U'⌋', "\\rfloor", false},  {U'⌈', "\\lceil", false},     {U'⌉', "\\rceil", false},
    {U'…', "\\ldots", false},   {U'⋮', "\\vdots", false},     {U'°', "^{\\circ}", false},
    {U'√', "\\surd", false},    {U'∑', "\\sum", false},       {U'✓', "\\checkmark", false},
    {U'₀', "{}_0", false},      {U'₁', "{}_1", false},        {U'₂', "{}_2", false},
    {U'₃', "{}_3", false},      {U'₄', "{}_4", false},        {U'₅', "{}_5", false},
    {U'₆', "{}_6", false},      {U'₇', "{}_7", false},        {U'₈', "{}_8", false},
    {U'₉', "{}_9", false},      {U'ₓ', "{}_x", false},        {U'ᵧ', "{}_y", false},
    {U'ₖ', "{}_k", false},      {U'ᵢ', "{}_i", false},        {U'ₙ', "{}_n", false},
    {U'₊', "{}_+", false},      {U'′', "{}'", false},
};

const Symbol *symbol_for(uint32_t character)
{
    for (int32_t i = 0; i < COUNT_OF(SYMBOLS); i++)
        if (SYMBOLS[i].character == character) return &SYMBOLS[i];
    return NULL;
}
