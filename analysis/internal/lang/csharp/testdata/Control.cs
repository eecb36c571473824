// Control flow that is easy to lower wrongly.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

using System;
using static Library;

static class Control
{
    static bool shared;

    class Refresh : IDisposable
    {
        public void Dispose()
        {
            shared = Next();
        }
    }

    static void AssignedLaterInLoop(bool a)
    {
        if (a)
            return;
        while (Next())
        {
            if (a)
                Use();
            a = Next();
        }
    }

    static void OtherAssignedLaterInLoop(bool a, bool b)
    {
        if (a)
            return;
        while (Next())
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
            b = Next();
        }
    }

    static void BreakSkipsLoopCondition(bool a)
    {
        while (a)
        {
            a = Next();
            if (Next())
                break;
        }
        if (a)
            Use();
    }

    static void ContinueMeetsLoopCondition(bool a)
    {
        while (a)
        {
            a = Next();
            if (Next())
                continue;
        }
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void DoRunsBeforeItsCondition(bool a)
    {
        do
        {
            if (a)
                Use();
        } while (!a && Next());
    }

    static void WhileRunsAfterItsCondition(bool a)
    {
        while (!a && Next())
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
        }
    }

    static void DoRepeatsAfterAssignment(bool a)
    {
        if (a)
            return;
        do
        {
            if (a)
                Use();
            a = Next();
        } while (Next());
    }

    static void DoRepeatsAfterOtherAssignment(bool a, bool b)
    {
        if (a)
            return;
        do
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
            b = Next();
        } while (Next());
    }

    static void ContinueRunsConditionOfDo(bool a)
    {
        if (a)
            return;
        do
        {
            if (a)
                Use();
            if (Next())
                continue;
            return;
        } while (a = Next());
    }

    static void ReturnSkipsConditionOfDo(bool a)
    {
        if (a)
            return;
        do
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
            if (Next())
                return;
            return;
        } while (a = Next());
    }

    static void ContinueRunsUpdate(bool a)
    {
        if (a)
            return;
        for (; Next(); a = Next())
        {
            if (a)
                Use();
            if (Next())
                continue;
            return;
        }
    }

    static void UpdateAssignsOther(bool a, bool b)
    {
        if (a)
            return;
        for (; Next(); b = Next())
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
            if (Next())
                continue;
            return;
        }
    }

    static void BreakLeavesInnerLoopOnly(bool a)
    {
        if (a)
            return;
        while (Next())
        {
            if (a)
                Use();
            while (Next())
            {
                a = Next();
                break;
            }
        }
    }

    static void ReturnLeavesBothLoops(bool a)
    {
        if (a)
            return;
        while (Next())
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
            while (Next())
            {
                a = Next();
                return;
            }
        }
    }

    static void LoopMayNotRun(bool a)
    {
        while (Next())
        {
            if (a)
                return;
        }
        if (a)
            Use();
    }

    static void LoopRunsOnce(bool a)
    {
        do
        {
            if (a)
                return;
        } while (Next());
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void ContinueInSwitchRepeatsLoop(bool a)
    {
        if (a)
            return;
        while (Next())
        {
            if (a)
                Use();
            switch (Pick())
            {
                case 0:
                    a = Next();
                    continue;
            }
            return;
        }
    }

    static void BreakInSwitchStaysInLoop(bool a)
    {
        if (a)
            return;
        while (Next())
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
            switch (Pick())
            {
                case 0:
                    a = Next();
                    break;
            }
            return;
        }
    }

    static void AssignedInRightOperand(bool a)
    {
        if (a)
            return;
        if (Next() && (a = Next()))
            Use();
        if (a)
            Use();
    }

    static void OtherAssignedInRightOperand(bool a, bool b)
    {
        if (a)
            return;
        if (Next() && (b = Next()))
            Use();
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void AssignedInConditionalArm(bool a)
    {
        if (a)
            return;
        Use(Next() ? (a = Next()) : Next());
        if (a)
            Use();
    }

    static void OtherAssignedInConditionalArm(bool a, bool b)
    {
        if (a)
            return;
        Use(Next() ? (b = Next()) : Next());
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void CatchSeesAssignment(bool a)
    {
        if (a)
            return;
        try
        {
            a = Next();
            MayThrow();
        }
        catch (Exception)
        {
            if (a)
                Use();
        }
    }

    static void CatchSeesOtherAssignment(bool a, bool b)
    {
        if (a)
            return;
        try
        {
            b = Next();
            MayThrow();
        }
        catch (Exception)
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
        }
    }

    static void ThrowSkipsRestoring(bool a)
    {
        if (a)
            return;
        bool saved = a;
        try
        {
            a = Next();
            MayThrow();
            a = saved;
        }
        catch (Exception)
        {
            Use();
        }
        if (a)
            Use();
    }

    static void CatchReturns(bool a)
    {
        if (a)
            return;
        try
        {
            MayThrow();
        }
        catch (Exception)
        {
            a = Next();
            return;
        }
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void ThrowSkipsTest(bool a)
    {
        try
        {
            MayThrow();
            if (a)
                return;
        }
        catch (Exception)
        {
            Use();
        }
        if (a)
            Use();
    }

    static void TestPrecedesTry(bool a)
    {
        if (a)
            return;
        try
        {
            MayThrow();
        }
        catch (Exception)
        {
            Use();
        }
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void CatchAssigns(bool a)
    {
        if (a)
            return;
        try
        {
            MayThrow();
        }
        catch (Exception)
        {
            a = Next();
        }
        if (a)
            Use();
    }

    static void CatchAssignsAndReturns(bool a)
    {
        if (a)
            return;
        try
        {
            MayThrow();
        }
        catch (Exception)
        {
            a = Next();
            return;
        }
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void InnerCatchRethrows(bool a)
    {
        if (a)
            return;
        try
        {
            try
            {
                MayThrow();
            }
            catch (Exception)
            {
                a = Next();
                throw;
            }
            MayThrow();
        }
        catch (Exception)
        {
            if (a)
                Use();
        }
    }

    static void InnerCatchReturns(bool a, bool b)
    {
        if (a)
            return;
        try
        {
            try
            {
                MayThrow();
            }
            catch (Exception)
            {
                b = Next();
                return;
            }
            MayThrow();
        }
        catch (Exception)
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
        }
    }

    static void FinallyRunsOnReturn(bool a)
    {
        if (a)
            return;
        try
        {
            if (Next())
            {
                a = Next();
                return;
            }
        }
        finally
        {
            if (a)
                Use();
        }
    }

    static void FinallyRunsAfterOtherAssignment(bool a, bool b)
    {
        if (a)
            return;
        try
        {
            if (Next())
            {
                b = Next();
                return;
            }
        }
        finally
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
        }
    }

    static void FinallyRunsOnBreak(bool a)
    {
        if (a)
            return;
        while (Next())
        {
            try
            {
                break;
            }
            finally
            {
                a = Next();
            }
        }
        if (a)
            Use();
    }

    static void FinallyAssignsOtherOnBreak(bool a, bool b)
    {
        if (a)
            return;
        while (Next())
        {
            try
            {
                break;
            }
            finally
            {
                b = Next();
            }
        }
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void FinallyRunsOnContinue(bool a)
    {
        if (a)
            return;
        while (Next())
        {
            if (a)
                Use();
            try
            {
                continue;
            }
            finally
            {
                a = Next();
            }
        }
    }

    static void FinallyAssignsOtherOnContinue(bool a, bool b)
    {
        if (a)
            return;
        while (Next())
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
            try
            {
                continue;
            }
            finally
            {
                b = Next();
            }
        }
    }

    static void FinallyRunsBeforeOuterCatch(bool a)
    {
        if (a)
            return;
        try
        {
            try
            {
                MayThrow();
            }
            finally
            {
                a = Next();
            }
        }
        catch (Exception)
        {
            if (a)
                Use();
        }
    }

    static void FinallyAssignsOtherBeforeOuterCatch(bool a, bool b)
    {
        if (a)
            return;
        try
        {
            try
            {
                MayThrow();
            }
            finally
            {
                b = Next();
            }
        }
        catch (Exception)
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
        }
    }

    static void JumpRunsBothFinallyBlocks(bool a)
    {
        if (a)
            return;
        while (Next())
        {
            try
            {
                try
                {
                    break;
                }
                finally
                {
                    Use();
                }
            }
            finally
            {
                a = Next();
            }
        }
        if (a)
            Use();
    }

    static void BothFinallyBlocksLeaveItAlone(bool a, bool b)
    {
        if (a)
            return;
        while (Next())
        {
            try
            {
                try
                {
                    break;
                }
                finally
                {
                    Use();
                }
            }
            finally
            {
                b = Next();
            }
        }
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void FinallyRunsAfterCatchReturns(bool a)
    {
        if (a)
            return;
        try
        {
            MayThrow();
        }
        catch (Exception)
        {
            a = Next();
            return;
        }
        finally
        {
            if (a)
                Use();
        }
    }

    static void CatchAssignsOtherAndReturns(bool a, bool b)
    {
        if (a)
            return;
        try
        {
            MayThrow();
        }
        catch (Exception)
        {
            b = Next();
            return;
        }
        finally
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
        }
    }

    static void JumpSkipsTest(bool a)
    {
        if (Next())
            goto done;
        if (a)
            return;
        Use();
    done:
        if (a)
            Use();
    }

    static void JumpFollowsTest(bool a)
    {
        if (a)
            return;
        if (Next())
            goto done;
        Use();
    done:
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void JumpBackAfterAssignment(bool a)
    {
        if (a)
            return;
    again:
        if (a)
            Use();
        a = Next();
        if (Next())
            goto again;
    }

    static void JumpBackAfterOtherAssignment(bool a, bool b)
    {
        if (a)
            return;
    again:
        if (a) // want warning unreachable-branch "a" suspect
            Use();
        b = Next();
        if (Next())
            goto again;
    }

    static void JumpOutOfLoop(bool a)
    {
        if (a)
            return;
        while (Next())
        {
            if (Next())
                goto done;
            a = Next();
            goto done;
        }
        Use();
    done:
        if (a)
            Use();
    }

    static void ReturnOutOfLoop(bool a)
    {
        if (a)
            return;
        while (Next())
        {
            if (Next())
                goto done;
            a = Next();
            return;
        }
        Use();
    done:
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void GotoCaseCarriesAssignment(bool a)
    {
        if (a)
            return;
        switch (Pick())
        {
            case 0:
                a = Next();
                goto case 1;
            case 1:
                if (a)
                    Use();
                break;
        }
    }

    static void BreakEndsSection(bool a)
    {
        if (a)
            return;
        switch (Pick())
        {
            case 0:
                a = Next();
                break;
            case 1:
                if (a) // want warning unreachable-branch "a" suspect
                    Use();
                break;
        }
    }

    static void GotoDefaultCarriesAssignment(bool a)
    {
        if (a)
            return;
        switch (Pick())
        {
            case 0:
                a = Next();
                goto default;
            default:
                if (a)
                    Use();
                break;
        }
    }

    static void BreakBeforeDefault(bool a)
    {
        if (a)
            return;
        switch (Pick())
        {
            case 0:
                a = Next();
                break;
            default:
                if (a) // want warning unreachable-branch "a" suspect
                    Use();
                break;
        }
    }

    static void FailedGuardAssigns(bool a)
    {
        if (a)
            return;
        switch (Pick())
        {
            case 0 when (a = Next()) == Next():
                break;
            default:
                if (a)
                    Use();
                break;
        }
    }

    static void FailedGuardAssignsOther(bool a, bool b)
    {
        if (a)
            return;
        switch (Pick())
        {
            case 0 when (b = Next()) == Next():
                break;
            default:
                if (a) // want warning unreachable-branch "a" suspect
                    Use();
                break;
        }
    }

    static void ExceptionFilterAssigns(bool a)
    {
        if (a)
            return;
        try
        {
            MayThrow();
        }
        catch (Exception) when ((a = Next()) == Next())
        {
            Use();
        }
        catch (Exception)
        {
            if (a)
                Use();
        }
    }

    static void ExceptionFilterAssignsOther(bool a, bool b)
    {
        if (a)
            return;
        try
        {
            MayThrow();
        }
        catch (Exception) when ((b = Next()) == Next())
        {
            Use();
        }
        catch (Exception)
        {
            if (a) // want warning unreachable-branch "a" suspect
                Use();
        }
    }

    static void GotoRunsFinally(bool a)
    {
        if (a)
            return;
        try
        {
            goto done;
        }
        finally
        {
            a = Next();
        }
    done:
        if (a)
            Use();
    }

    static void GotoRunsFinallyOfOther(bool a, bool b)
    {
        if (a)
            return;
        try
        {
            goto done;
        }
        finally
        {
            b = Next();
        }
    done:
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }

    static void DisposeChangesField(bool a)
    {
        shared = a;
        using (new Refresh())
        {
            if (shared)
                return;
        }
        if (shared)
            Use();
    }

    static void TestPrecedesDispose(bool a)
    {
        shared = a;
        using (new Refresh())
        {
            if (shared)
                return;
            if (shared) // want warning unreachable-branch "shared" suspect
                Use();
        }
    }

    static void UsingDeclarationDisposesAtEndOfBlock(bool a)
    {
        shared = a;
        {
            using var refresh = new Refresh();
            if (shared)
                return;
        }
        if (shared)
            Use();
    }

    static void TestPrecedesEndOfBlock(bool a)
    {
        shared = a;
        {
            using var refresh = new Refresh();
            if (shared)
                return;
            if (shared) // want warning unreachable-branch "shared" suspect
                Use();
        }
    }

    static void LocalFunctionAssigns(bool a)
    {
        if (a)
            return;
        Change();
        if (a)
            Use();
        void Change()
        {
            a = Next();
        }
    }

    static void LocalFunctionAssignsOther(bool a, bool b)
    {
        if (a)
            return;
        Change();
        if (a) // want warning unreachable-branch "a" suspect
            Use();
        void Change()
        {
            b = Next();
        }
    }

    static void LambdaAssigns(bool a)
    {
        Action change = () => a = Next();
        if (a)
            return;
        change();
        if (a)
            Use();
    }

    static void LambdaAssignsOther(bool a, bool b)
    {
        Action change = () => b = Next();
        if (a)
            return;
        change();
        if (a) // want warning unreachable-branch "a" suspect
            Use();
    }
}
