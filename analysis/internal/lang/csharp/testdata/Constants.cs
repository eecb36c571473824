// The compiler refuses some code once an expression is constant.

class Constants
{
    void GuardWouldHideNextCase(bool a, int x)
    {
        switch (x)
        {
            case 1 when a || !a: // want warning constant-condition "a || !a" suspect review
                break;
            case 1:
                break;
        }
    }

    void DivisorWouldBeZero(bool a, int x)
    {
        Use(x / (a || !a ? 0 : 1)); // want warning constant-condition "a || !a" suspect review
    }
}
