// A section of a switch may be entered from another.

class GotoCase
{
    void JumpBetweenSections(int x)
    {
        switch (x)
        {
            case 1:
                if (x == 3)
                    use();
                break;
            case 3:
                goto case 1;
        }
    }
}
