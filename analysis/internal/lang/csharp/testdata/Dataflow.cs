class Dataflow
{
    const bool On = true;

    void Lengths(string t, uint u)
    {
        if (t.Length < 2200 || t.Length > 120 || t.Length < 20) Use(); // want warning constant-condition "t.Length < 2200 || t.Length > 120 || t.Length < 20" suspect want hint redundant-term "t.Length < 20"
        if (u < 0) Use(); // want warning constant-condition "u < 0" suspect
    }

    void Lifted(bool? b, int? n)
    {
        if (b == true) Use();
        if (n < 3 || n >= 3) Use();
    }

    int Folded(bool a) => 6 / ((On && (On || a)) ? 0 : 1); // want warning redundant-term "On || a" review
}
