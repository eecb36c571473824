// Operands that do more than give a value.

class Effects
{
    volatile bool stop;
    bool Next { get { return use(); } }
    bool Plain { get; set; }

    void AutomaticProperty()
    {
        if (Plain && Plain) // want warning redundant-literal "Plain" suspect
            use();
    }

    void GetterAndVolatileField()
    {
        if (Next && Next || stop && stop)
            use();
    }

    void DroppedOutVariable(bool a)
    {
        if (a || a && Try(out var v)) // want warning redundant-term "a && Try(out var v)" review
            use();
    }
}
