// Patterns and nullable values.

class Patterns
{
    void NullPatternHasAComplement(bool a, object o)
    {
        if (o is null || o is not null && a) // want hint redundant-literal "o is not null"
            use();
    }

    void NegatedPatternIsKept(bool a, bool b, object o)
    {
        if (o is not null && a || o is not null && b || o is null && b) // want hint redundant-literal "o is null"
            use();
    }

    void RelationalPattern(bool a, object o)
    {
        if (o is > 5 || a && a) // want warning redundant-literal "a" suspect
            use();
    }

    void NullableIsNotOrdered(bool a, int? m)
    {
        if (m < 1 || m >= 1 && a)
            use();
    }

    void ConditionalAccess(bool a, bool b, object o)
    {
        if (a && b || a && o?.Ok == true) // want info not-minimal "a && b || a && o?.Ok == true"
            use();
    }
}
