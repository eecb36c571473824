// What earlier tests say about a later one.

class Paths
{
    void PassedByValue(int x)
    {
        if (x > 1)
            return;
        use(x);
        if (x > 2) // want warning unreachable-branch "x > 2" suspect
            use();
    }

    void PassedByReference(int x)
    {
        if (x > 1)
            return;
        use(ref x);
        if (x > 2)
            use();
    }

    void ReferenceParameterMayChangeInCall(ref bool r)
    {
        if (r)
            return;
        use();
        if (r)
            use();
    }

    void SwitchListsValues(int x)
    {
        switch (x)
        {
            case 1:
            case 2:
                if (x == 3) // want warning unreachable-branch "x == 3" suspect
                    use();
                break;
        }
    }
}
