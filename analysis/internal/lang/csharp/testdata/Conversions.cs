// && and || give a bool, which an operand that converts to one is not.

class Conversions
{
    void ArgumentMayChooseAnotherOverload(bool b, Box box)
    {
        Use(box || box && b); // want warning redundant-term "box && b" review
    }

    void DeclaredTypeConverts(bool b, Box box)
    {
        bool v = box || box && b; // want warning redundant-term "box && b"
    }
}
