// A value changes between two tests, in a way that is easy to overlook.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

using System;
using static Library;

static class State
{
    static void Read(out bool flag) => flag = Next();
    static void Change(ref bool flag) => flag = Next();
    static void Refresh(this ref bool flag) => flag = Next();

    struct Cell
    {
        public bool On;
        public void Refresh() => On = Next();
    }

    class Shy
    {
        public bool On;
        public static bool operator !(Shy shy) => !shy.On;
    }

    static void OutArgument(bool a)
    {
        if (a)
            return;
        Read(out a);
        if (a)
            Use();
    }

    static void OutArgumentIsOther(bool a, bool b)
    {
        if (a)
            return;
        Read(out b);
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void NamedRefArgument(bool a)
    {
        if (a)
            return;
        Change(flag: ref a);
        if (a)
            Use();
    }

    static void NamedRefArgumentIsOther(bool a, bool b)
    {
        if (a)
            return;
        Change(flag: ref b);
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void RefLocalAssigns(bool a)
    {
        ref bool other = ref a;
        if (a)
            return;
        other = Next();
        if (a)
            Use();
    }

    static void RefLocalToOther(bool a, bool b)
    {
        ref bool other = ref b;
        if (a)
            return;
        other = Next();
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void RefLocalSeesAssignment(bool a)
    {
        ref bool seen = ref a;
        if (seen)
            return;
        a = Next();
        if (seen)
            Use();
    }

    static void CopyDoesNotSeeAssignment(bool a)
    {
        bool seen = a;
        if (seen)
            return;
        a = Next();
        if (seen) // want warning unreachable-branch "seen" suspect
            Use();
    }

    static void DeconstructionAssigns(bool a)
    {
        if (a)
            return;
        (a, _) = (Next(), 0);
        if (a)
            Use();
    }

    static void DeconstructionAssignsOther(bool a, bool b)
    {
        if (a)
            return;
        (b, _) = (Next(), 0);
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void ExtensionAssignsReceiver(bool a)
    {
        if (a)
            return;
        a.Refresh();
        if (a)
            Use();
    }

    static void ExtensionAssignsOther(bool a, bool b)
    {
        if (a)
            return;
        b.Refresh();
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void StructMethodAssignsReceiver(bool a)
    {
        var cell = new Cell { On = a };
        if (cell.On)
            return;
        cell.Refresh();
        if (cell.On)
            Use();
    }

    static void StructIsReadTwice(bool a, bool b)
    {
        var cell = new Cell { On = a };
        if (cell.On)
            return;
        b = a;
        if (cell.On) // want warning unreachable-branch "cell.On" suspect
            Use();
    }

    static void StoreChangesWhatOperatorReads(bool a, bool b)
    {
        var shy = new Shy { On = a };
        if (!shy)
            return;
        shy.On = b;
        if (!shy)
            Use();
    }

    static void StoreToLocal(bool a, bool b)
    {
        var shy = new Shy { On = a };
        if (!shy)
            return;
        b = a;
        if (!shy) // want warning unreachable-branch "!shy" suspect
            Use();
    }
}
